package dev.vitrine.bootstrap.support;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.vitrine.domain.access.Role;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;

/** The people of the tests, calling a server that runs in this process or in its own. */
public interface Callers {
    String ADMIN_TOKEN = "the-admin-token-of-the-tests";
    String JWT_SECRET = "a-secret-of-at-least-thirty-two-bytes";

    Http http();

    default Client anonymous(Via via) {
        return new Client(via, http());
    }

    default Client admin(Via via) {
        return new Client(via, http().as(ADMIN_TOKEN));
    }

    /** A user that nobody has seen before. */
    default Client someone(Via via, Role role) {
        String id = "user-" + UUID.randomUUID();
        return new Client(
                via,
                http().as(sign(claims(id)
                        .claim("name", "Name of " + id)
                        .claim("email", id + "@example.com")
                        .claim("roles", List.of(role.name())))));
    }

    static JWTClaimsSet.Builder claims(String subject) {
        return new JWTClaimsSet.Builder()
                .subject(subject)
                .expirationTime(Date.from(Instant.now().plusSeconds(3600)));
    }

    static String sign(JWTClaimsSet.Builder claims) {
        try {
            return sign(new JWSHeader(JWSAlgorithm.HS256), claims, new MACSigner(JWT_SECRET));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    static String sign(JWSHeader header, JWTClaimsSet.Builder claims, JWSSigner signer) throws JOSEException {
        var jwt = new SignedJWT(header, claims.build());
        jwt.sign(signer);
        return jwt.serialize();
    }
}
