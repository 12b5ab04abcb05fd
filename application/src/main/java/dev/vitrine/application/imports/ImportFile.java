package dev.vitrine.application.imports;

import dev.vitrine.application.call.Content;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.imports.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * A file to import, with the options that settle what it leaves unclear.
 *
 * @param columns English names for a header in another language, as in {@code Nom:Name,Publié:Published}
 * @param encoding needed only for one other than UTF-8, UTF-16 and Windows-1252
 * @param publishPending whether to publish the reviews that Judge.me showed without anyone having looked at them
 * @param verifyRequested whether to mark as verified the reviews that answered one of Judge.me's requests
 */
public record ImportFile(
        Content content,
        @Nullable DateOrder dateOrder,
        @Nullable String columns,
        @Nullable String encoding,
        boolean publishPending,
        boolean verifyRequested)
        implements Command {
    public static ImportFile of(Content content) {
        return new ImportFile(content, null, null, null, false, false);
    }

    public ImportFile withDateOrder(@Nullable DateOrder order) {
        return new ImportFile(content, order, columns, encoding, publishPending, verifyRequested);
    }

    public ImportFile withColumns(@Nullable String names) {
        return new ImportFile(content, dateOrder, names, encoding, publishPending, verifyRequested);
    }

    public ImportFile withEncoding(@Nullable String charset) {
        return new ImportFile(content, dateOrder, columns, charset, publishPending, verifyRequested);
    }

    public ImportFile withPublishPending(boolean publish) {
        return new ImportFile(content, dateOrder, columns, encoding, publish, verifyRequested);
    }

    public ImportFile withVerifyRequested(boolean verify) {
        return new ImportFile(content, dateOrder, columns, encoding, publishPending, verify);
    }

    @Override
    public String mutationName() {
        return "importCreate";
    }

    @Override
    public Ability ability() {
        return Ability.IMPORT;
    }

    @Override
    public Params auditParams() {
        return Params.NONE;
    }

    @Deprecated
    public ImportFile(
            Content content,
            @Nullable DateOrder dateOrder,
            @Nullable String columns,
            @Nullable String encoding,
            boolean publishPending) {
        this(content, dateOrder, columns, encoding, publishPending, false);
    }

    @Deprecated
    public ImportFile(
            Content content, @Nullable DateOrder dateOrder, @Nullable String columns, @Nullable String encoding) {
        this(content, dateOrder, columns, encoding, false, false);
    }
}
