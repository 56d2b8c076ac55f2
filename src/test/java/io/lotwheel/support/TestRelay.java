package io.lotwheel.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A mail server on loopback that insists on STARTTLS and a password. Every mailbox named "gone…" is dead. */
public final class TestRelay implements AutoCloseable {
    private static final String STORE_PASSWORD = "of the test relay";

    public record Delivery(String to, String message) {}

    public final List<Delivery> deliveries = new CopyOnWriteArrayList<>();
    public volatile String password = "";
    public volatile SSLContext identity;
    /** A mailbox that is full for the moment. */
    public volatile String full = "";

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    public TestRelay() throws IOException {
        daemon(() -> {
            while (true) {
                Socket client = listener.accept();
                daemon(() -> converse(client, false));
            }
        });
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Makes a self-signed certificate for an alternative name such as "ip:127.0.0.1", and adds it to a PEM file. */
    public static SSLContext selfSigned(String name, Path pem) throws Exception {
        Path file = pem.resolveSibling(UUID.randomUUID() + ".p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "relay",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=" + file.getFileName(),
                        "-ext",
                        "san=" + name,
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), STORE_PASSWORD.toCharArray());
        Files.writeString(
                pem,
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(store.getCertificate("relay").getEncoded())
                        + "\n-----END CERTIFICATE-----\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, STORE_PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    private Void converse(Socket socket, boolean secure) throws IOException {
        try (socket) {
            var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            if (!secure) {
                say(socket, "220 relay ESMTP");
            }
            List<String> recipients = new ArrayList<>();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                switch (line.split("[ :]", 2)[0]) {
                    case "EHLO" -> say(socket, secure ? "250-relay\r\n250 AUTH PLAIN" : "250-relay\r\n250 STARTTLS");
                    case "STARTTLS" -> {
                        say(socket, "220 Go ahead");
                        return converse(identity.getSocketFactory().createSocket(socket, null, true), true);
                    }
                    case "AUTH" ->
                        say(
                                socket,
                                new String(Base64.getDecoder().decode(line.split(" ", 3)[2]), UTF_8)
                                                .endsWith("\0" + password)
                                        ? "235 Welcome"
                                        : "535 Wrong password");
                    case "MAIL" -> {
                        recipients.clear();
                        say(socket, secure ? "250 OK" : "530 STARTTLS first");
                    }
                    case "RCPT" -> say(socket, admit(line.replaceAll(".*<|>.*", ""), recipients));
                    case "DATA" -> {
                        say(socket, "354 Go ahead");
                        String message =
                                in.lines().takeWhile(text -> !text.equals(".")).collect(Collectors.joining("\n"));
                        recipients.forEach(to -> deliveries.add(new Delivery(to, message)));
                        say(socket, "250 Queued");
                    }
                    case "QUIT" -> say(socket, "221 Bye");
                    default -> say(socket, "250 OK");
                }
            }
            return null;
        }
    }

    private String admit(String address, List<String> recipients) {
        if (address.startsWith("gone")) {
            return "550 No such mailbox";
        }
        if (address.equals(full)) {
            return "452 Mailbox full";
        }
        recipients.add(address);
        return "250 OK";
    }

    private static void say(Socket socket, String reply) throws IOException {
        socket.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
    }

    /** A conversation ends with an exception when either side hangs up, which is of no interest. */
    private static void daemon(Callable<Void> work) {
        Thread thread = new Thread(new FutureTask<>(work), "test relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
