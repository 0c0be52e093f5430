package dev.fimg.io;

import dev.fimg.io.internal.StreamChannel;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.SeekableByteChannel;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Opens what a URI names, for a {@link Source}. */
final class Downloads {
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final URI uri;
    private final long start = System.nanoTime();
    private final Duration timeout;

    private Downloads(URI uri, Duration timeout) {
        this.uri = uri;
        this.timeout = timeout;
    }

    static boolean isWeb(URI uri) {
        return ("http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))
                && uri.getHost() != null;
    }

    /** The URI for messages, without a password or a query, which may hold a secret. */
    static String nameOf(URI uri) {
        return uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort())
                + uri.getRawPath();
    }

    static SeekableByteChannel open(URI uri, Duration timeout) throws IOException {
        Downloads download = new Downloads(uri, timeout);
        try {
            return new StreamChannel(download.follow(), true);
        } catch (IOException e) {
            throw download.explain(e);
        }
    }

    private InputStream follow() throws IOException {
        URI place = uri;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = (HttpURLConnection) place.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(millisLeft());
            connection.setReadTimeout(millisLeft());
            connection.setRequestProperty("Accept", "image/*, */*;q=0.1");
            int status = statusOf(connection);
            if (status == HttpURLConnection.HTTP_OK) {
                return body(connection);
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (!REDIRECTS.contains(status) || location == null) {
                throw new IOException("the server answered " + status);
            }
            place = redirected(place, location);
        }
        throw new IOException("it redirects more than " + MOST_REDIRECTS + " times");
    }

    /** The read timeout alone would let a server trickle its headers for ever. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private int statusOf(HttpURLConnection connection) throws IOException {
        CompletableFuture<Boolean> answered =
                new CompletableFuture<Boolean>().completeOnTimeout(false, millisLeft(), TimeUnit.MILLISECONDS);
        answered.thenAccept(inTime -> {
            if (!inTime) {
                connection.disconnect();
            }
        });
        try {
            return connection.getResponseCode();
        } finally {
            answered.complete(true);
        }
    }

    private static URI redirected(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(location);
            if (isWeb(to)
                    && (to.getScheme().equalsIgnoreCase("https")
                            || from.getScheme().equalsIgnoreCase("http"))) {
                return to;
            }
        } catch (IllegalArgumentException malformed) {
            // Refused below.
        }
        throw new IOException("it redirects to something that is no web address, or from https to http");
    }

    private InputStream body(HttpURLConnection connection) throws IOException {
        return new FilterInputStream(connection.getInputStream()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                try {
                    millisLeft();
                    return in.read(bytes, offset, length);
                } catch (IOException e) {
                    throw explain(e);
                }
            }

            @Override
            public void close() {
                connection.disconnect();
            }
        };
    }

    private int millisLeft() throws SocketTimeoutException {
        long left = timeout.minusNanos(System.nanoTime() - start).toMillis();
        if (left <= 0) {
            throw new SocketTimeoutException();
        }
        return (int) Math.min(left, Integer.MAX_VALUE);
    }

    private IOException explain(IOException cause) {
        boolean late = cause instanceof SocketTimeoutException
                || timeout.minusNanos(System.nanoTime() - start).toMillis() <= 0;
        return new IOException(
                nameOf(uri) + ": cannot be fetched: "
                        + (late
                                ? "it took more than " + timeout.toMillis()
                                        + " ms; allow more with Source.of(uri, timeout)"
                                : (cause instanceof UnknownHostException ? "no such host" : cause.getMessage())
                                        + "; check the address"),
                cause);
    }
}
