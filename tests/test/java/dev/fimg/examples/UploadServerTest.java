package dev.fimg.examples;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class UploadServerTest {
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private static Process server;
    private static URI address;

    @BeforeAll
    static void start() throws IOException {
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Example.source("UploadServer").toString(),
                        "0")
                .redirectErrorStream(true)
                .start();
        StringBuilder said = new StringBuilder();
        String line = server.inputReader()
                .lines()
                .peek(said::append)
                .filter(each -> each.contains("http://127.0.0.1:"))
                .findFirst()
                .orElseThrow(() -> new AssertionError(said));
        address = URI.create(line.substring(line.indexOf("http:")));
    }

    @AfterAll
    static void stop() {
        server.destroyForcibly();
    }

    private static HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    private static HttpResponse<byte[]> post(byte[] body) throws Exception {
        return send(HttpRequest.newBuilder(address).POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private static void assertServes() throws Exception {
        HttpResponse<byte[]> reply = post(Samples.file(800, 400, Format.JPEG));
        assertThat(reply.statusCode()).isEqualTo(200);
        assertThat(reply.headers().firstValue("Content-Type")).contains("image/webp");
        assertThat(Program.of("identify", "-format", "%m %wx%h", "-")
                        .input(reply.body())
                        .succeed()
                        .out())
                .isEqualTo("WEBP 256x128");
    }

    @Test
    void eachBadUploadGetsItsStatus() throws Exception {
        byte[] png = Samples.file(300, 200, Format.PNG);
        byte[] bomb;
        try (Bitmap blank = Bitmap.allocate(8000, 7000, PixelType.GREY8)) {
            bomb = Fimg.encode(blank, Encoding.of(Format.PNG));
        }
        assertThat(post("no image".getBytes(US_ASCII)).statusCode()).isEqualTo(415);
        assertThat(post(new byte[0]).statusCode()).isEqualTo(415);
        assertThat(post(Samples.file(20, 20, Format.TIFF)).statusCode()).isEqualTo(415);
        assertThat(post(Arrays.copyOf(png, png.length / 2)).statusCode()).isEqualTo(422);
        assertThat(post(bomb).statusCode()).isEqualTo(413);
        assertThat(post(Arrays.copyOf(png, 25 << 20)).statusCode()).isEqualTo(413);
        assertThat(send(HttpRequest.newBuilder(address)).statusCode()).isEqualTo(405);
        assertThat(send(HttpRequest.newBuilder(address.resolve("/other"))).statusCode())
                .isEqualTo(404);
        assertServes();
    }

    @Test
    void itOutlivesAStalledUploadAndItsWorkers() throws Exception {
        try (Socket stalled = new Socket(address.getHost(), address.getPort())) {
            stalled.getOutputStream()
                    .write("POST /thumbnail HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 9999\r\n\r\nGIF89a"
                            .getBytes(US_ASCII));
            assertServes();
        }
        assertThat(server.children().toList()).isNotEmpty().allMatch(ProcessHandle::destroyForcibly);
        assertServes();
    }
}
