package dev.fimg.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fimg.Fimg;
import dev.fimg.format.Format;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DownloadsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        byte[] png = Samples.file(30, 20, Format.PNG);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange, png);
            }
        });
        server.start();
    }

    private static void answer(HttpExchange exchange, byte[] png) throws IOException {
        String path = exchange.getRequestURI().getPath();
        if (path.startsWith("/hops") || path.equals("/file")) {
            exchange.getResponseHeaders()
                    .add(
                            "Location",
                            path.equals("/file")
                                    ? "file:///a.png"
                                    : path.equals("/hops") ? "/a.png" : path.substring(0, path.length() - 1));
            exchange.sendResponseHeaders(302, -1);
        } else if (path.equals("/missing")) {
            exchange.sendResponseHeaders(404, -1);
        } else {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(path.equals("/a.png") ? png : new byte[] {'P', '6', ' ', '#'});
            while (!path.equals("/a.png")) {
                exchange.getResponseBody().write(new byte[path.equals("/endless") ? 65_536 : 1]);
                exchange.getResponseBody().flush();
                java.util.concurrent.locks.LockSupport.parkNanos(path.equals("/slow") ? 20_000_000 : 0);
            }
        }
    }

    @AfterEach
    void stop() {
        server.stop(0);
        threads.shutdownNow();
    }

    private URI uri(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }

    @Test
    void fiveRedirectsAreFollowedAndNoMore() throws IOException {
        assertThat(Picture.take(Fimg.load(uri("/hops1234")))).hasToString("30x20");
        assertThatIOException()
                .isThrownBy(() -> Fimg.load(uri("/hops12345")))
                .withMessageContaining("more than 5 times");
        assertThatIOException().isThrownBy(() -> Fimg.load(uri("/file"))).withMessageContaining("no web address");
    }

    @Test
    void anErrorNamesTheAddressWithoutItsQuery() {
        assertThatIOException()
                .isThrownBy(() -> Fimg.load(uri("/missing?token=secret")))
                .withMessageStartingWith(uri("/missing") + ": ")
                .withMessageContaining("404");
        assertThatIllegalArgumentException().isThrownBy(() -> Source.of(URI.create("file:///a.png")));
    }

    @Test
    void sizeAndTimeAreCapped() {
        LoadOptions options =
                LoadOptions.defaults().withLimits(Limits.defaults().withMaxStreamBytes(1 << 20));
        assertThatThrownBy(() -> Fimg.load(Source.of(uri("/endless")), options))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("withMaxStreamBytes");
        assertThatIOException()
                .isThrownBy(() -> Fimg.load(Source.of(uri("/slow"), Duration.ofMillis(300))))
                .withMessageContaining("more than 300 ms");
    }
}
