package dev.vitrine.domain.event;

import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Layout;
import java.util.List;

/** Something happened to the installation rather than to its content. */
public sealed interface AdminEvent extends Event {
    /** An API key was issued. */
    record KeyCreated(ApiKeyId changedId, String name, List<Role> roles) implements AdminEvent {
        @Override
        public String mutationName() {
            return "apiKeyCreate";
        }

        @Override
        public Params params() {
            return Params.NONE.with("name", name).with("roles", roles);
        }
    }

    /** An API key no longer works. */
    record KeyRevoked(ApiKeyId changedId) implements AdminEvent {
        @Override
        public String mutationName() {
            return "apiKeyRevoke";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", changedId);
        }
    }

    /** An import began. */
    record ImportStarted(ImportId changedId, Layout layout, int rows) implements AdminEvent {
        @Override
        public String mutationName() {
            return "importCreate";
        }

        @Override
        public Params params() {
            return Params.NONE.with("format", layout).with("rows", rows);
        }
    }
}
