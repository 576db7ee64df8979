package org.bukkit.entity;

import io.papermc.paper.threadedregions.scheduler.EntityScheduler;
import java.util.UUID;
import org.bukkit.World;
import org.bukkit.command.CommandSender;
import org.bukkit.util.BoundingBox;
import org.jspecify.annotations.Nullable;

public interface Entity extends CommandSender {
    UUID getUniqueId();

    World getWorld();

    double getX();

    double getY();

    double getZ();

    float getYaw();

    float getPitch();

    boolean isOnGround();

    boolean isDead();

    boolean isValid();

    void remove();

    void setPersistent(boolean persistent);

    void setVisibleByDefault(boolean visible);

    EntityScheduler getScheduler();

    BoundingBox getBoundingBox();

    @Nullable
    Entity getVehicle();
}
