package dev.tessera.minecraft;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.QueueDispatcher;
import mockwebserver3.RecordedRequest;
import okio.Buffer;

/** Serves {@code /manifest}, and for each version {@code /ID.json} and {@code /ID.jar}, on loopback. */
public final class MojangDouble extends Dispatcher implements AutoCloseable {
    /** The paths asked for, in order. */
    public final List<String> requests = new CopyOnWriteArrayList<>();

    final Map<String, byte[]> files = new ConcurrentHashMap<>();
    /** Replies given once each in place of a file. */
    final Map<String, MockResponse> faults = new ConcurrentHashMap<>();

    private final MockWebServer server = new MockWebServer();
    private String entries = "";

    public MojangDouble() throws IOException {
        server.setDispatcher(this);
        server.start(InetAddress.getLoopbackAddress(), 0);
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getPort() + path;
    }

    /** Adds a version and makes it the latest. */
    public void release(String id, byte[] jar) {
        String details =
                "{\"downloads\":{\"client\":{%s,\"size\":%s}}}".formatted(publish("/" + id + ".jar", jar), jar.length);
        String entry = "{\"id\":\"%s\",%s}".formatted(id, publish("/" + id + ".json", details.getBytes(UTF_8)));
        entries = entries.isEmpty() ? entry : entry + "," + entries;
        files.put(
                "/manifest",
                "{\"latest\":{\"release\":\"%s\"},\"versions\":[%s]}"
                        .formatted(id, entries)
                        .getBytes(UTF_8));
    }

    private String publish(String path, byte[] content) {
        files.put(path, content);
        try {
            String sha1 =
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(content));
            return "\"url\":\"%s\",\"sha1\":\"%s\"".formatted(url(path), sha1);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public MockResponse dispatch(RecordedRequest request) {
        String path = request.getUrl().encodedPath();
        requests.add(path);
        MockResponse fault = faults.remove(path);
        if (fault != null) {
            return fault;
        }
        byte[] file = files.get(path);
        MockResponse.Builder reply = new MockResponse.Builder();
        return (file == null ? reply.code(404) : reply.body(new Buffer().write(file))).build();
    }

    @Override
    public void close() {
        // The server closes its dispatcher in turn.
        server.setDispatcher(new QueueDispatcher());
        server.close();
    }
}
