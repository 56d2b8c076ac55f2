package io.lotwheel.access;

import io.lotwheel.kernel.Hashes;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Bcrypt hashes. A password that has matched is remembered in memory as a peppered digest, so that HTTP Basic pays for
 * bcrypt once. A wrong password always pays.
 */
final class PasswordHashes {
    private static final String PEPPER = Secrets.token();
    private static final String NOBODY = of(Secrets.token());
    private static final Map<String, String> MATCHED = new ConcurrentHashMap<>();

    private PasswordHashes() {}

    static String of(String password) {
        return BcryptUtil.bcryptHash(digest(password));
    }

    /** Without a hash it takes as long as with one, so that the time does not tell which users exist. */
    static boolean matches(String password, @Nullable String hash) {
        String against = hash == null ? NOBODY : hash;
        String peppered = Hashes.sha256OfFields(List.of(PEPPER, password));
        if (peppered.equals(MATCHED.get(against))) {
            return true;
        }
        boolean matches = BcryptUtil.matches(digest(password), against);
        if (matches) {
            MATCHED.put(against, peppered);
        }
        return matches;
    }

    /** Bcrypt reads only 72 bytes, so it is given a digest of the whole password. */
    private static String digest(String password) {
        return Hashes.sha256OfFields(List.of("lotwheel", password));
    }
}
