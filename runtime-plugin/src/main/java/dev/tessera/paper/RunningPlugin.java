package dev.tessera.paper;

import dev.tessera.api.TesseraApi;
import dev.tessera.catalog.BakedPack;
import dev.tessera.catalog.Snapshots;
import dev.tessera.command.TesseraCommand;
import dev.tessera.engine.Engine;
import dev.tessera.engine.MiningEngine;
import dev.tessera.engine.Services;
import dev.tessera.engine.server.Clock;
import dev.tessera.hosting.PackServer;
import dev.tessera.language.LanguageFile;
import dev.tessera.paper.client.Clients;
import dev.tessera.paper.hook.CarrierBlocks;
import dev.tessera.paper.hook.PaperGamePort;
import dev.tessera.paper.hook.Placeholders;
import dev.tessera.paper.hook.Regions;
import dev.tessera.paper.hook.ServerVersion;
import dev.tessera.paper.server.PaperServer;
import dev.tessera.paper.server.Schedulers;
import dev.tessera.paper.transport.Transports;
import dev.tessera.profile.Profiler;
import dev.tessera.store.MissingBlocks;
import dev.tessera.store.Toggles;
import java.nio.file.Path;
import java.util.logging.Logger;
import org.bukkit.Server;
import org.bukkit.command.TabExecutor;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginManager;
import org.bukkit.plugin.ServicePriority;

/** Everything that exists between enabling and disabling. */
final class RunningPlugin implements AutoCloseable {
    private final Server bukkit;
    private final PaperServer server;
    private final Snapshots snapshots;
    private final Toggles toggles;
    private final MissingBlocks missing;
    private final Engine engine;
    private final TesseraCommand command;
    private final PackServer packServer;
    private final Clients clients;
    private final Placeholders placeholders;
    private final ConnectionListener connections;

    RunningPlugin(Plugin plugin, Clock clock) {
        bukkit = plugin.getServer();
        PluginManager plugins = bukkit.getPluginManager();
        Logger log = plugin.getLogger();
        Path folder = plugin.getDataFolder().toPath();
        Schedulers schedulers = new Schedulers(plugin);
        Regions regions = new Regions(plugins, log);
        server = new PaperServer(bukkit, schedulers, regions);
        Profiler profiler = new Profiler();

        // The files.
        snapshots = Snapshots.open(folder, ServerVersion.of(bukkit), log);
        LanguageFile language = new LanguageFile(folder);
        snapshots.follow(snapshot -> language.reload());
        toggles = Toggles.load(folder, schedulers::async, log);
        missing = MissingBlocks.load(folder, schedulers::async, log);

        // The resource pack.
        packServer = new PackServer(new PaperGamePort(bukkit));
        clients = new Clients(plugin, snapshots::current, packServer, schedulers::repeat);

        // The engine.
        Transports transports = new Transports(
                plugin, schedulers, () -> snapshots.current().settings().transport(), profiler);
        CrumbleEvents events = new CrumbleEvents(plugins, server, regions, new CarrierBlocks(plugins));
        engine = new MiningEngine(
                new Services(snapshots::current, transports, clock, events, toggles, missing, profiler, log));

        // The command and the API.
        BossBars bars = new BossBars();
        CommandServer host =
                new CommandServer(plugin, server, schedulers, engine, transports, events, bars, packServer, clients);
        command = new TesseraCommand(host, snapshots, toggles, missing, profiler, language, folder);
        TesseraApi api = new ApiService(server, engine, snapshots, toggles, events);
        bukkit.getServicesManager().register(TesseraApi.class, api, plugin, ServicePriority.Normal);
        placeholders = new Placeholders(plugin, toggles, language);

        // Players.
        connections = new ConnectionListener(server, engine, transports, clients, bars);
        plugins.registerEvents(connections, plugin);
        plugins.registerEvents(new MiningListener(server, engine), plugin);
        plugins.registerEvents(new ExplosionListener(server, engine), plugin);
        plugins.registerEvents(new InterruptionListener(server, engine), plugin);

        snapshots.onReload(snapshot -> {
            transports.reportFallback();
            clients.forgetFailures();
            server.players().forEach(connections::offerPack);
        });

        // By the first tick, other plugins have loaded their worlds.
        GameNames names = new GameNames(bukkit);
        Runnable checkNames = () -> snapshots.follow(snapshot -> names.check().warnings(snapshot));
        bukkit.getGlobalRegionScheduler().runDelayed(plugin, task -> schedulers.async(checkNames), 1);
    }

    /**
     * Takes up ports and connections, which the server does not give back for a plugin that fails. It comes apart from
     * the constructor so that {@link #close} can then be called.
     */
    void start() {
        snapshots.follow(snapshot -> {
            BakedPack pack = snapshot.pack();
            return packServer.apply(snapshot.settings().resourcePack(), pack == null ? null : pack.file());
        });
        // Some are online if the server was reloaded.
        bukkit.getOnlinePlayers().forEach(connections::admit);
    }

    TabExecutor executor() {
        return new CommandAdapter(command);
    }

    /** The server itself drops the listeners, tasks and service. */
    @Override
    public void close() {
        // A listener left on the game's port would turn every player away once this jar is closed.
        try (packServer) {
            // Players first: nothing after it may leave them with a barrier.
            server.disabling();
            engine.stop();
            toggles.flush();
            missing.flush();
            command.close();
            clients.close();
            placeholders.close();
        }
    }
}
