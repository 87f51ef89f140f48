package eeg.io.fetch;

import eeg.api.data.InputException;
import eeg.api.read.DataSource;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Puts the files of any data set into a folder. It downloads those that are missing or damaged. */
public final class Fetcher {
    /** A file that is in place and has the right checksum, and whether it had to be downloaded. */
    public record Placed(Path file, boolean downloaded) {}

    private final DataSource source;
    private final URI base;
    private final Download download;

    public Fetcher(DataSource source, URI base, Duration pause, Map<String, String> environment) {
        this.source = source;
        this.base = base;
        this.download = new Download(pause, new Proxies(environment), source.largestFile());
    }

    /** A data set at its own address, or at a mirror with the same files. */
    public static Fetcher of(DataSource source, String address) {
        String problem = "'" + address + "' is no web address. Give one that starts with https:// or http://.";
        try {
            URI base = new URI(address.endsWith("/") ? address : address + "/");
            if (base.getHost() == null
                    || base.getPort() > 65_535
                    || !List.of("http", "https").contains(String.valueOf(base.getScheme()))) {
                throw new InputException(problem);
            }
            return new Fetcher(source, base, Duration.ofMillis(500), System.getenv());
        } catch (URISyntaxException e) {
            throw new InputException(problem, e);
        }
    }

    /** Gets the files of a request, and tells {@code progress} the share that is done. */
    public List<Placed> fetch(DataSource.Request request, Path folder, DoubleConsumer progress) throws IOException {
        List<DataSource.RemoteFile> wanted = source.files(request, path -> download.text(addressOf(path)));
        List<Placed> placed = new ArrayList<>();
        for (DataSource.RemoteFile remote : wanted) {
            Path file = folder.resolve(remote.path());
            boolean needed = !Download.matches(file, remote.sha256());
            if (needed) {
                download.file(
                        addressOf(remote.path()),
                        file,
                        remote.sha256(),
                        share -> progress.accept((placed.size() + share) / wanted.size()));
            }
            placed.add(new Placed(file, needed));
            progress.accept((double) placed.size() / wanted.size());
        }
        return placed;
    }

    /** Blanks and other signs in a path are escaped. */
    private URI addressOf(String path) throws IOException {
        try {
            return base.resolve(new URI(null, null, "./" + path, null).toASCIIString());
        } catch (URISyntaxException e) {
            throw new IOException("'" + path + "' is no path on a server.", e);
        }
    }
}
