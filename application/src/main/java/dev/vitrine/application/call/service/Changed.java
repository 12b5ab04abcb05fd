package dev.vitrine.application.call.service;

import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.value.Id;
import java.util.List;

/** What a write gives back: its value, and the objects to audit. A write cannot be framed without naming them. */
public record Changed<T>(T value, List<Target> targets) {

    /** Each object is filed under its own id. */
    public static <T> Changed<T> of(T value, List<? extends Id> changed) {
        return new Changed<>(
                value, changed.stream().map(id -> new Target(id, id)).toList());
    }

    public static <T extends Resource> Changed<T> of(T resource) {
        return of(resource, List.of(resource.id()));
    }

    /** Files the entries under a more familiar object. */
    public Changed<T> filedUnder(Id familiar) {
        return new Changed<>(
                value,
                targets.stream()
                        .map(target -> new Target(familiar, target.changed()))
                        .toList());
    }

    /** One audit entry to write. */
    public record Target(Id object, Id changed) {}
}
