package dev.tessera.paper.hook;

import dev.tessera.hosting.GamePort;
import io.netty.channel.Channel;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import net.kyori.adventure.key.Key;
import org.bukkit.Server;

/** The game's port on Paper. The listener and the proxy settings lie outside its API, so they are looked up by name. */
public record PaperGamePort(Server server) implements GamePort {
    private static final String LISTENER = "io.papermc.paper.network.ChannelInitializeListener";
    private static final Key KEY = Key.key("tessera", "resource_pack");

    @Override
    public String bindAddress() {
        // Behind a proxy on the same machine, the game may listen on a Unix socket.
        return server.getIp().startsWith("unix:") ? "" : server.getIp();
    }

    @Override
    public int port() {
        return server.getPort();
    }

    @Override
    public boolean isBehindProxy() {
        try {
            if (type("org.spigotmc.SpigotConfig").getField("bungee").getBoolean(null)) {
                return true;
            }
            Object config = type("io.papermc.paper.configuration.GlobalConfiguration")
                    .getMethod("get")
                    .invoke(null);
            Object proxies = field(config, "proxies");
            return (Boolean) field(proxies, "proxyProtocol") || (Boolean) field(field(proxies, "velocity"), "enabled");
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            // Most servers have none. Behind one the first download fails, and that warning names the remedy too.
            return false;
        }
    }

    @Override
    public void listen(Consumer<Channel> listener) throws ReflectiveOperationException {
        Class<?> type = type(LISTENER);
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(listener, arguments);
            }
            listener.accept((Channel) arguments[0]);
            return null;
        };
        type(LISTENER + "Holder")
                .getMethod("addListener", Key.class, type)
                .invoke(null, KEY, Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Override
    public void stopListening() throws ReflectiveOperationException {
        type(LISTENER + "Holder").getMethod("removeListener", Key.class).invoke(null, KEY);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName(name, true, server.getClass().getClassLoader());
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        return owner.getClass().getField(name).get(owner);
    }
}
