package eeg.io;

import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import eeg.api.data.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Downloads from a server of its own on the loopback address, which misbehaves as it is told. */
class PhysioNetTest {
    private static final byte[] CONTENT = EdfFile.usual(3, "").bytes();

    private final List<String> ranges = new CopyOnWriteArrayList<>();
    private final List<Double> progress = new ArrayList<>();
    private volatile List<String> script = List.of("good");
    private HttpServer server;

    @TempDir
    Path dir;

    @BeforeEach
    void serve() throws IOException, NoSuchAlgorithmException {
        byte[] sums = latin(
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(CONTENT)) + " S001/S001R03.edf\n");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/SHA256SUMS.txt", exchange -> send(exchange, 200, sums, sums.length));
        server.createContext("/S001/S001R03.edf", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String step = script.get(Math.min(ranges.size(), script.size() - 1));
        String range = Objects.toString(exchange.getRequestHeaders().getFirst("Range"), "");
        ranges.add(range);
        int from = range.isEmpty() || step.equals("whole") ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        byte[] body = step.equals("wrong") ? new byte[50] : Arrays.copyOfRange(CONTENT, from, CONTENT.length);
        int status = step.matches("\\d+") ? Integer.parseInt(step) : from > 0 ? 206 : 200;
        send(exchange, status, body, step.equals("cut") ? 100 : body.length);
    }

    private static void send(HttpExchange exchange, int status, byte[] body, int bytes) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body, 0, bytes);
        exchange.getResponseBody().flush();
        exchange.getResponseBody().close();
    }

    private List<PhysioNet.Fetched> fetch(int run, String... steps) throws IOException {
        script = List.of(steps);
        ranges.clear();
        URI base = URI.create("http://localhost:" + server.getAddress().getPort() + "/");
        return new PhysioNet(base, Duration.ofMillis(1)).fetch(List.of(1), List.of(run), dir, progress::add);
    }

    private Path file() {
        return dir.resolve("S001/S001R03.edf");
    }

    @Test
    void resumesAndDoesNotFetchTwice() throws IOException {
        assertThat(fetch(3, "503", "cut", "good")).containsExactly(new PhysioNet.Fetched(file(), true));
        assertThat(ranges).containsExactly("", "", "bytes=100-");
        assertThat(file()).hasBinaryContent(CONTENT);
        assertThat(progress).isSorted().endsWith(1.0);
        assertThat(fetch(3, "500")).containsExactly(new PhysioNet.Fetched(file(), false));
        assertThat(dir.resolve("S001").toFile().list()).hasSize(1);
    }

    @Test
    void givesUpWithNoHalfFileUnderItsNameAndGoesOnLater() throws IOException {
        assertThatThrownBy(() -> fetch(3, "cut"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("4 attempts");
        assertThat(ranges).hasSize(4);
        assertThat(file()).doesNotExist();
        fetch(3, "whole");
        assertThat(ranges).containsExactly("bytes=400-");
        assertThat(file()).hasBinaryContent(CONTENT);
    }

    @Test
    void keepsNothingThatFailsItsChecksumAndRepairsADamagedFile() throws IOException {
        assertThatThrownBy(() -> fetch(3, "wrong")).hasMessageContaining("checksum");
        assertThat(dir.resolve("S001")).isEmptyDirectory();
        write(file(), "damaged");
        fetch(3, "good");
        assertThat(file()).hasBinaryContent(CONTENT);
    }

    @Test
    void doesNotInsistOnWhatIsNotThere() {
        assertThatThrownBy(() -> fetch(3, "404")).hasMessageContaining("HTTP 404");
        assertThat(ranges).hasSize(1);
        assertThatThrownBy(() -> fetch(4, "good")).hasMessageContaining("no checksum for S001/S001R04.edf");
        assertThatThrownBy(() -> fetch(15, "good"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1 to 14");
        assertThat(PhysioNet.runsOf("imagined-fists-feet")).containsExactly(6, 10, 14);
    }
}
