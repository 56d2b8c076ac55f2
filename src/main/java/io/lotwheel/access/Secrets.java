package io.lotwheel.access;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random secrets. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789";

    private Secrets() {}

    /** 256 random bits that are safe in a header, a cookie and a URL. */
    public static String token() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** 79 random bits that can be read out and typed: four groups of four characters. */
    public static String password() {
        return Stream.generate(Secrets::group).limit(4).collect(Collectors.joining("-"));
    }

    private static String group() {
        return RANDOM.ints(4, 0, UNMISTAKABLE.length())
                .mapToObj(i -> UNMISTAKABLE.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
