package eeg.io;

import static eeg.io.Fixtures.latin;
import static eeg.io.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Authenticator;
import com.sun.net.httpserver.HttpContext;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpPrincipal;
import com.sun.net.httpserver.HttpServer;
import eeg.api.data.InputException;
import eeg.io.fetch.Fetcher;
import eeg.io.fetch.MotorImagerySet;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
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
    private HttpContext sumsContext;

    static {
        // As the command does.
        System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    @TempDir
    Path dir;

    @BeforeEach
    void serve() throws IOException, NoSuchAlgorithmException {
        byte[] sums = latin(
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(CONTENT)) + " S001/S001R03.edf\n");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        sumsContext = server.createContext("/SHA256SUMS.txt", exchange -> send(exchange, 200, sums, sums.length));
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
        return new PhysioNet(new Fetcher(new MotorImagerySet(), base, Duration.ofMillis(1), Map.of()))
                .fetch(List.of(1), List.of(run), dir, progress::add);
    }

    private Path file() {
        return dir.resolve("S001/S001R03.edf");
    }

    private void fetch(String base, Map<String, String> environment) throws IOException {
        new PhysioNet(new Fetcher(new MotorImagerySet(), URI.create(base), Duration.ofMillis(1), environment))
                .fetch(List.of(1), List.of(3), dir, share -> {});
    }

    @Test
    void goesThroughTheProxyWithItsLoginUnlessTheHostIsExempt() throws IOException {
        // The server plays the proxy too: it answers a request for a whole address by the path.
        List<String> logins = new CopyOnWriteArrayList<>();
        sumsContext.setAuthenticator(new Authenticator() {
            @Override
            public Result authenticate(HttpExchange exchange) {
                String login = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
                if (exchange.getRequestURI().isAbsolute() && login == null) {
                    exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=\"lab\"");
                    return new Retry(407);
                }
                logins.add(String.valueOf(login));
                return new Success(new HttpPrincipal("", ""));
            }
        });
        String place = "localhost:" + server.getAddress().getPort();
        String proxy = "http://me:p%40ss+1@" + place;
        assertThatThrownBy(() -> fetch("http://" + place + "/", Map.of("HTTP_PROXY", place)))
                .hasMessageContainingAll("through the proxy " + place, "login");
        fetch("http://" + place + "/", Map.of("http_proxy", proxy, "no_proxy", "host,localhost:1"));
        fetch("http://" + place + "/", Map.of("http_proxy", proxy, "NO_PROXY", "lab, .LocalHost"));
        fetch("http://" + place + "/", Map.of("https_proxy", proxy));
        assertThat(logins).containsExactly(basic("me:p@ss+1"), "null", "null");
        assertThat(file()).hasBinaryContent(CONTENT);
    }

    @Test
    void asksTheProxyForATunnelAndNeverShowsThePassword() throws IOException {
        List<String> heard = new CopyOnWriteArrayList<>();
        try (ServerSocket proxy = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            new Thread(() -> refuseEveryLogin(proxy, heard)).start();
            String target = "localhost:" + server.getAddress().getPort();
            String address = "me:secret@localhost:" + proxy.getLocalPort();
            assertThatThrownBy(() -> fetch("https://" + target + "/", Map.of("https_proxy", "http://" + address)))
                    .hasMessageContainingAll("of https_proxy", "login")
                    .hasMessageNotContaining("secret");
            assertThat(heard)
                    .contains("CONNECT " + target + " HTTP/1.1")
                    .filteredOn(line -> line.endsWith(basic("me:secret")))
                    .hasSize(1);
            assertThatThrownBy(() -> fetch("https://" + target + "/", Map.of("https_proxy", "socks5://" + address)))
                    .hasMessageContaining("plain HTTP proxy")
                    .hasMessageNotContaining("secret");
        }
    }

    private static void refuseEveryLogin(ServerSocket proxy, List<String> heard) {
        while (!proxy.isClosed()) {
            try (Socket client = proxy.accept()) {
                new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.ISO_8859_1))
                        .lines()
                        .takeWhile(line -> !line.isEmpty())
                        .forEach(heard::add);
                client.getOutputStream()
                        .write(
                                latin(
                                        "HTTP/1.1 407 Who\r\nProxy-Authenticate: Basic realm=\"tunnel\"\r\nConnection: close\r\n\r\n"));
            } catch (IOException e) {
                return;
            }
        }
    }

    private static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(latin(login));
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
