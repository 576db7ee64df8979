package org.bukkit.entity;

import java.net.InetSocketAddress;
import java.util.UUID;
import org.bukkit.Effect;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.OfflinePlayer;
import org.bukkit.Particle;
import org.bukkit.Sound;
import org.bukkit.SoundCategory;
import org.bukkit.attribute.Attribute;
import org.bukkit.attribute.AttributeInstance;
import org.bukkit.block.Block;
import org.bukkit.block.TileState;
import org.bukkit.block.data.BlockData;
import org.bukkit.plugin.Plugin;
import org.bukkit.util.RayTraceResult;
import org.jspecify.annotations.Nullable;

public interface Player extends HumanEntity, OfflinePlayer {
    GameMode getGameMode();

    double getEyeHeight();

    @Nullable
    AttributeInstance getAttribute(Attribute attribute);

    @Nullable
    RayTraceResult rayTraceBlocks(double distance);

    boolean canSee(Player other);

    boolean breakBlock(Block block);

    void sendBlockChange(Location at, BlockData block);

    void sendBlockUpdate(Location at, TileState state);

    <T> void playEffect(Location at, Effect effect, T data);

    void showEntity(Plugin plugin, Entity entity);

    void hideEntity(Plugin plugin, Entity entity);

    @Nullable
    InetSocketAddress getVirtualHost();

    void addResourcePack(UUID id, String url, byte[] sha1, @Nullable String prompt, boolean required);

    void removeResourcePack(UUID id);

    int getPing();

    boolean isFlying();

    float getFlySpeed();

    boolean isGliding();

    void playSound(Location at, Sound sound, SoundCategory category, float volume, float pitch);

    <T> void spawnParticle(
            Particle particle, double x, double y, double z, int count, double dx, double dy, double dz, T data);
}
