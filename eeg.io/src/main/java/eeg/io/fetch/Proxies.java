package eeg.io.fetch;

import eeg.api.data.InputException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The proxies that the variables https_proxy, http_proxy and no_proxy ask for, in small letters or in capitals. */
public record Proxies(Map<String, String> environment) {
    /** A proxy, with the variable that names it. Its text form leaves out the password. */
    record Route(String variable, String host, int port, Optional<PasswordAuthentication> login) {
        Proxy proxy() {
            return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port));
        }

        /** Gives the login to the proxy, and to no server behind it. Java would repeat a wrong one twenty times. */
        Authenticator authenticator() {
            return new Authenticator() {
                private boolean asked;

                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    if (asked || getRequestorType() != RequestorType.PROXY) {
                        return null;
                    }
                    asked = true;
                    return login.orElse(null);
                }
            };
        }

        @Override
        public String toString() {
            return "the proxy " + host + ":" + port + " of " + variable;
        }
    }

    /** The proxy for an address, if there is one and the host is not exempt. */
    Optional<Route> route(URI address) {
        String exempt = variable("no_proxy").map(environment::get).orElse("");
        return Arrays.stream(exempt.split("[,\\s]+", -1)).anyMatch(entry -> exempts(entry, address))
                ? Optional.empty()
                : variable(address.getScheme() + "_proxy").map(this::parse);
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .filter(environment::containsKey)
                .findFirst()
                .filter(found -> !environment.getOrDefault(found, "").isBlank());
    }

    /** An entry is a star for all hosts, or a host with or without a port, which covers the hosts below it too. */
    private static boolean exempts(String entry, URI address) {
        String domain = entry.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", "");
        String host = address.getHost().toLowerCase(Locale.ROOT);
        int port =
                address.getPort() >= 0 ? address.getPort() : address.getScheme().equals("https") ? 443 : 80;
        return entry.equals("*")
                || Stream.of(host, host + ":" + port, host.replaceAll("[\\[\\]]", ""))
                        .anyMatch(name -> !domain.isEmpty() && (name.equals(domain) || name.endsWith("." + domain)));
    }

    private Route parse(String variable) {
        String text = environment.getOrDefault(variable, "").strip();
        String rest = text.replaceFirst("(?i)^http://", "");
        int at = rest.lastIndexOf('@');
        try {
            // Unlike a web address, a proxy's may have an underscore in its host.
            URI place = new URI("http://" + rest.substring(at + 1));
            String authority = String.valueOf(place.getRawAuthority());
            String host = authority.replaceFirst(":\\d+$", "");
            int port = host.equals(authority) ? 80 : Integer.parseInt(authority.substring(host.length() + 1));
            if (!rest.contains("://") && (host.startsWith("[") || !host.contains(":")) && port <= 65_535) {
                return new Route(variable, host, port, at < 0 ? Optional.empty() : Optional.of(login(rest, at)));
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            // The cause would repeat the password.
        }
        throw new InputException(variable + " is not the address of a plain HTTP proxy. Write it as "
                + "http://HOST:PORT or http://USER:PASSWORD@HOST:PORT, with %25 for a percent sign.");
    }

    private static PasswordAuthentication login(String address, int at) {
        String[] parts = Arrays.stream(address.substring(0, at).split(":", 2))
                .map(part -> URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8))
                .toArray(String[]::new);
        return new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
    }

    @Override
    public String toString() {
        return "the proxies of the environment";
    }
}
