package eeg.io.fetch;

import eeg.api.data.InputException;
import eeg.io.common.FileNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Transfers files over HTTP, and tries again a few times where the fault may pass. */
final class Download {
    private static final int ATTEMPTS = 4;
    private static final int TIMEOUT_MILLIS = 20_000;
    private static final int LARGEST_TEXT = 64 << 20;
    private static final int RANGE_NOT_SATISFIABLE = 416;

    /** An answer that asking again will not change. */
    private static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    private interface Attempt<T> {
        T run() throws IOException;
    }

    private final Duration pause;
    private final Proxies proxies;
    private final long largestFile;

    /** Waits so long after the first failure, and twice as long after each further one. */
    Download(Duration pause, Proxies proxies, long largestFile) {
        this.largestFile = largestFile;
        this.proxies = proxies;
        this.pause = pause;
    }

    String text(URI address) throws IOException {
        return retrying(address, () -> {
            HttpURLConnection connection = connect(address, 0);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            copy(connection, bytes, 0, LARGEST_TEXT, share -> {});
            return bytes.toString(StandardCharsets.UTF_8);
        });
    }

    /** Gets a file, which takes its name only when its checksum is right. Until then it ends in .part, and is resumed. */
    void file(URI address, Path target, String sha256, DoubleConsumer progress) throws IOException {
        Path part = target.resolveSibling(FileNames.name(target) + ".part");
        retrying(address, () -> {
            HttpURLConnection connection = connect(address, Files.exists(part) ? Files.size(part) : 0);
            Files.createDirectories(FileNames.folder(target));
            append(connection, part, progress);
            if (!matches(part, sha256)) {
                Files.delete(part);
                throw new IOException("what arrived does not match the published SHA-256 checksum");
            }
            return Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        });
    }

    private void append(HttpURLConnection connection, Path part, DoubleConsumer progress) throws IOException {
        if (connection.getResponseCode() == RANGE_NOT_SATISFIABLE) {
            connection.disconnect();
            return;
        }
        try (FileChannel file = FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (file.tryLock() == null) {
                throw new Refusal("another download is writing " + part);
            }
            // A server that ignores the range sends the whole file.
            long have = connection.getResponseCode() == HttpURLConnection.HTTP_PARTIAL ? file.size() : 0;
            copy(connection, Channels.newOutputStream(file.truncate(have).position(have)), have, largestFile, progress);
            file.force(false);
        }
    }

    /** Without a proxy from the environment, Java's own settings, such as https.proxyHost, still apply. */
    private HttpURLConnection connect(URI address, long from) throws IOException {
        Optional<Proxies.Route> route = proxies.route(address);
        URL url = address.toURL();
        HttpURLConnection connection = (HttpURLConnection)
                (route.isPresent() ? url.openConnection(route.get().proxy()) : url.openConnection());
        route.ifPresent(proxy -> connection.setAuthenticator(proxy.authenticator()));
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        if (from > 0) {
            connection.setRequestProperty("Range", "bytes=" + from + "-");
        }
        int status = status(connection);
        if (status == HttpURLConnection.HTTP_OK
                || (from > 0 && (status == HttpURLConnection.HTTP_PARTIAL || status == RANGE_NOT_SATISFIABLE))) {
            return connection;
        }
        connection.disconnect();
        if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
            throw new Refusal("the proxy asks for a login, or rejects the one given (http://USER:PASSWORD@HOST:PORT)");
        }
        String message = "the server answers with HTTP " + status;
        throw status >= 500 || status == 408 || status == 429 ? new IOException(message) : new Refusal(message);
    }

    /** Java reports a proxy's answer to a request for an HTTPS tunnel only in the text of an exception. */
    private static int status(HttpURLConnection connection) throws IOException {
        try {
            return connection.getResponseCode();
        } catch (IOException e) {
            if (String.valueOf(e.getMessage()).matches(".*Proxy returns \"\\S+ 407.*")) {
                return HttpURLConnection.HTTP_PROXY_AUTH;
            }
            throw e;
        }
    }

    private static void copy(
            HttpURLConnection connection, OutputStream out, long have, long most, DoubleConsumer progress)
            throws IOException {
        long length = connection.getContentLengthLong();
        long done = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream in = connection.getInputStream()) {
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                done += count;
                if (have + Math.max(done, length) > most) {
                    connection.disconnect();
                    throw new Refusal(
                            "the server sends more than " + (most >> 20) + " MB, which no file of the data set has");
                }
                out.write(block, 0, count);
                progress.accept(length > 0 ? (double) (have + done) / (have + length) : 0);
            }
        }
        if (done < length) {
            throw new IOException("the connection broke after " + (have + done) + " of " + (have + length) + " bytes");
        }
    }

    private <T> T retrying(URI address, Attempt<T> attempt) throws IOException {
        String where = address
                + proxies.route(address).map(proxy -> " through " + proxy).orElse("");
        for (int tried = 1; ; tried++) {
            try {
                return attempt.run();
            } catch (Refusal e) {
                throw new IOException(where + ": " + e.getMessage() + ". Check the address.", e);
            } catch (FileSystemException e) {
                throw new InputException(e.getFile() + ": it cannot be written. Check the folder and its rights.", e);
            } catch (IOException e) {
                if (tried == ATTEMPTS) {
                    String cause = e instanceof UnknownHostException ? "the host is unknown" : e.getMessage();
                    throw new IOException(
                            where + ": " + cause + ", after " + ATTEMPTS
                                    + " attempts. Check the connection and run the command again: it goes on where it stopped.",
                            e);
                }
            }
            try {
                Thread.sleep(pause.toMillis() << (tried - 1));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException(address + ": the download was interrupted.");
            }
        }
    }

    /** Whether a file exists and has this SHA-256 checksum. */
    static boolean matches(Path file, String sha256) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            return HexFormat.of().formatHex(digest.digest()).equalsIgnoreCase(sha256);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
