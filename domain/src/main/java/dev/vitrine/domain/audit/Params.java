package dev.vitrine.domain.audit;

import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.TextRule;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a mutation as the audit log keeps them. Only named values go in, and text is cut to 200 characters.
 */
public record Params(Map<String, @Nullable Object> values) {
    public static final Params NONE = new Params(Map.of());

    private static final int MAX_TEXT_LENGTH = 200;

    /** Leaves a null value out. */
    public Params with(String name, @Nullable Object value) {
        return value == null ? this : put(name, plain(value));
    }

    /** Leaves out a field that was not given, and records one that was cleared as null. */
    public Params with(String name, Change<?> change) {
        Object value = change.value();
        return change.given() ? put(name, value == null ? null : plain(value)) : this;
    }

    /** Drops the user, password, query and fragment: signed URLs carry their credentials in the query. */
    public Params withUrl(String name, @Nullable String url) {
        return url == null || url.isBlank()
                ? this
                : with(name, url.strip().replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//"));
    }

    /** Leaves out text that is null or blank. */
    public Params withText(String name, @Nullable String text) {
        return text == null || text.isBlank() ? this : with(name, text);
    }

    /** Adds the other parameters. Where both have an object under one name, the two objects are joined. */
    public Params and(Params other) {
        Params joined = this;
        for (Map.Entry<String, @Nullable Object> entry : other.values.entrySet()) {
            Object value = entry.getValue();
            if (value instanceof Map<?, ?> more && values.get(entry.getKey()) instanceof Map<?, ?> own) {
                var both = new LinkedHashMap<Object, @Nullable Object>(own);
                both.putAll(more);
                value = both;
            }
            joined = joined.put(entry.getKey(), value);
        }
        return joined;
    }

    public Params without(String name) {
        var fewer = new LinkedHashMap<String, @Nullable Object>(values);
        fewer.remove(name);
        return new Params(Collections.unmodifiableMap(fewer));
    }

    private Params put(String name, @Nullable Object value) {
        var more = new LinkedHashMap<String, @Nullable Object>(values);
        more.put(name, value);
        return new Params(Collections.unmodifiableMap(more));
    }

    private static Object plain(Object value) {
        if (value instanceof Id id) {
            return id.value();
        }
        if (value instanceof Params nested) {
            return nested.values;
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Params::plain).toList();
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value;
        }
        return TextRule.excerpt(value.toString(), MAX_TEXT_LENGTH);
    }
}
