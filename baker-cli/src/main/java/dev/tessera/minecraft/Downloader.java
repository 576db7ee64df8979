package dev.tessera.minecraft;

import dev.tessera.io.Failures;
import dev.tessera.net.HttpClients;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.UnknownHostException;
import java.util.Map;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** The only class here that touches OkHttp, so that a version on this computer never loads it. */
final class Downloader implements AutoCloseable {
    private final OkHttpClient client;

    Downloader(Map<String, String> environment) {
        client = HttpClients.create(environment);
    }

    static boolean isUrl(String text) {
        return HttpUrl.parse(text) != null;
    }

    /** The body of a reply. Opening and reading it throw {@link DownloadException}. */
    InputStream open(String url) {
        if (!isUrl(url)) {
            throw new DownloadException(url, "not an http or https address", false, null);
        }
        Response response;
        try {
            response = client.newCall(new Request.Builder().url(url).build()).execute();
        } catch (IOException e) {
            String reason = e instanceof UnknownHostException ? "the host cannot be found" : Failures.reason(e);
            throw new DownloadException(url, reason, false, e);
        }
        if (!response.isSuccessful()) {
            response.close();
            throw new DownloadException(url, "HTTP " + response.code(), response.code() >= 500, null);
        }
        return new FilterInputStream(response.body().byteStream()) {
            @Override
            public int read(byte[] buffer, int offset, int length) {
                try {
                    return in.read(buffer, offset, length);
                } catch (IOException e) {
                    throw new DownloadException(url, "the download broke off: " + Failures.reason(e), true, e);
                }
            }
        };
    }

    @Override
    public void close() {
        HttpClients.close(client);
    }
}
