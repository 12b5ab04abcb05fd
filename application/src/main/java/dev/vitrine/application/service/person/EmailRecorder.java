package dev.vitrine.application.service.person;

import dev.vitrine.application.service.runner.EventHandler;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.AuthorEmails;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.person.AuthorEmail;

/** Notes the confirmed email of whoever writes, so that erasing by email also finds someone who has only voted. */
public final class EmailRecorder implements EventHandler {
    private final AuthorEmails emails;

    public EmailRecorder(AuthorEmails emails) {
        this.emails = emails;
    }

    @Override
    public void handle(UnitOfWork work) {
        Author writer = Author.of(work.caller().actor());
        writer.confirmedEmail().ifPresent(email -> emails.add(AuthorEmail.confirmed(writer.id(), email)));
    }
}
