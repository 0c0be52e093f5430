import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.Formats;
import dev.fimg.format.LimitExceededException;
import dev.fimg.format.Limits;
import dev.fimg.format.LoadOptions;
import dev.fimg.format.UnsupportedFormatException;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.ops.Resize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;

/**
 * Answers an uploaded image with its thumbnail. Uploads are decoded in a sandbox, so none can take the server down.
 *
 * <pre>
 * java -cp "$(./fimg classpath)" examples/UploadServer.java 8080
 * curl --data-binary &#64;photo.jpg -o thumb.webp http://127.0.0.1:8080/thumbnail
 * </pre>
 */
final class UploadServer {
    private static final int MAX_BYTES = 20 << 20;
    private static final List<Format> FORMATS = List.of(Format.JPEG, Format.PNG, Format.WEBP, Format.GIF);
    private static final Limits LIMITS =
            Limits.defaults().withAllowedFormats(FORMATS.toArray(Format[]::new)).withMaxPixels(50_000_000);

    // Without its metadata, a thumbnail does not tell where the photo was taken.
    private static final Recipe THUMBNAIL = Recipe.of(Resize.fit(256, 256))
            .from(LoadOptions.defaults().withLimits(LIMITS).withPage(0))
            .to(Encoding.webp().withMetadata(false));

    private static final Reply UNSUPPORTED = Reply.text(415, "send a JPEG, PNG, WebP or GIF");
    private static final Reply TOO_LARGE =
            Reply.text(413, "the image is too large; the limits are 20 MiB, 50 megapixels and 20 seconds");

    private record Reply(int status, String type, byte[] body) {
        static Reply text(int status, String line) {
            return new Reply(status, "text/plain; charset=utf-8", (line + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    public static void main(String[] args) throws IOException {
        // A client that stalls gives its thread back after this many seconds.
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        System.setProperty("sun.net.httpserver.maxRspTime", "60");
        int port = args.length > 0 ? Integer.parseInt(args[0]) : 8080;
        // One for the whole server. Its workers end with this process.
        Sandbox sandbox = Sandbox.start(Sandbox.Options.defaults().withMemoryLimit(1L << 30))
                .withTimeout(Duration.ofSeconds(20));
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
        server.createContext("/", exchange -> serve(exchange, sandbox));
        // This also bounds the uploads that are held in memory.
        server.setExecutor(Executors.newFixedThreadPool(16));
        server.start();
        System.out.println(
                "POST an image to http://127.0.0.1:" + server.getAddress().getPort() + "/thumbnail");
    }

    private static void serve(HttpExchange exchange, Sandbox sandbox) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange, sandbox);
            // Most clients read no reply until they have sent everything.
            exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", reply.type());
            exchange.sendResponseHeaders(reply.status(), head ? -1 : reply.body().length);
            if (!head) {
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private static Reply answer(HttpExchange exchange, Sandbox sandbox) {
        if (!exchange.getRequestURI().getPath().equals("/thumbnail")) {
            return Reply.text(404, "POST an image to /thumbnail");
        }
        if (!exchange.getRequestMethod().equals("POST")) {
            exchange.getResponseHeaders().set("Allow", "POST");
            return Reply.text(405, "POST an image as the body");
        }
        ByteArrayOutputStream thumbnail = new ByteArrayOutputStream();
        try {
            byte[] bytes = exchange.getRequestBody().readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                return TOO_LARGE;
            }
            Source upload = Source.of(bytes).named("the upload");
            // The content decides, whatever type the client claims.
            if (Formats.byContent(upload).filter(FORMATS::contains).isEmpty()) {
                return UNSUPPORTED;
            }
            sandbox.run(THUMBNAIL, upload, Sink.of(thumbnail));
            return new Reply(200, Format.WEBP.mimeType(), thumbnail.toByteArray());
        } catch (UnsupportedFormatException e) {
            return UNSUPPORTED;
        } catch (LimitExceededException e) {
            return TOO_LARGE;
        } catch (DamagedImageException e) {
            return Reply.text(422, e.getMessage());
        } catch (IOException | RuntimeException e) {
            System.err.println("an upload failed: " + e);
            return Reply.text(500, "the upload could not be converted");
        }
    }
}
