package dev.vitrine.application.wiring;

import dev.vitrine.application.comment.Comments;
import dev.vitrine.application.comment.Photos;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.person.People;
import dev.vitrine.application.purchase.Purchases;
import dev.vitrine.application.service.catalog.SubjectDeletion;
import dev.vitrine.application.service.comment.AddPhoto;
import dev.vitrine.application.service.comment.CommentChanges;
import dev.vitrine.application.service.comment.CommentLocks;
import dev.vitrine.application.service.comment.CommentReader;
import dev.vitrine.application.service.comment.CommentService;
import dev.vitrine.application.service.comment.CommentWriter;
import dev.vitrine.application.service.comment.CustomerLimits;
import dev.vitrine.application.service.comment.PhotoService;
import dev.vitrine.application.service.comment.PurchaseService;
import dev.vitrine.application.service.comment.Reviewers;
import dev.vitrine.application.service.imports.CommentImport;
import dev.vitrine.application.service.imports.ImportedAuthors;
import dev.vitrine.application.service.imports.PhotoImport;
import dev.vitrine.application.service.person.ContentEraser;
import dev.vitrine.application.service.person.CopyEraser;
import dev.vitrine.application.service.person.ErasePerson;
import dev.vitrine.application.service.person.IdentityEraser;
import dev.vitrine.application.service.person.PersonFinder;
import dev.vitrine.application.service.person.PersonService;
import dev.vitrine.application.service.picture.PictureSource;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.MemoryBudget;
import dev.vitrine.application.service.runner.UseCaseRunner;

/** The services of comments and of what is built on them: photos, purchases and erasure. */
record CommentServices(
        OutboundPorts ports,
        CoreSettings settings,
        UseCaseRunner runner,
        Authorizer authorizer,
        PictureStore pictures,
        PictureSource.Loader sources,
        MemoryBudget customerTurn) {
    Comments comments() {
        var reviewers = new Reviewers(authorizer, ports.comments(), ports.purchases());
        var reader = new CommentReader(
                authorizer,
                ports.comments(),
                ports.votes(),
                ports.reports(),
                settings.comments().shopName());
        var changes = new CommentChanges(
                authorizer,
                ports.comments(),
                locks(),
                writer(),
                limits(),
                reviewers,
                settings.comments().shopName());
        return new CommentService(runner, reader, changes, reviewers);
    }

    Photos photos() {
        return new PhotoService(runner, authorizer, ports.comments(), locks(), writer(), addPhoto());
    }

    Purchases purchases() {
        return new PurchaseService(
                runner,
                authorizer,
                ports.transactions(),
                ports.purchases(),
                ports.subjects(),
                ports.comments(),
                ports.authorEmails(),
                locks(),
                writer(),
                settings.publicUrl());
    }

    People people() {
        return new PersonService(runner, personFinder(), erasure(), new MediaUrls(settings.publicUrl()));
    }

    ErasePerson erasure() {
        return new ErasePerson(
                runner,
                ports.transactions(),
                ports.jobs(),
                personFinder(),
                new ContentEraser(
                        ports.comments(), ports.votes(), ports.reports(), ports.purchases(), locks(), writer()),
                new CopyEraser(
                        ports.audit(), ports.deliveries(), ports.idempotency(), ports.imports(), ports.tempFiles()),
                new IdentityEraser(
                        ports.authorEmails(),
                        ports.comments(),
                        ports.importRecords(),
                        ports.usage(),
                        ports.tombstones()));
    }

    CommentImport commentImport(SubjectDeletion deletion) {
        return new CommentImport(
                runner,
                authorizer,
                ports.subjects(),
                ports.comments(),
                ports.importRecords(),
                locks(),
                writer(),
                new ImportedAuthors(ports.authorEmails(), ports.comments(), ports.tombstones()),
                ports.transactions(),
                deletion,
                new PhotoImport(sources, addPhoto(), ports.background()));
    }

    private PersonFinder personFinder() {
        return new PersonFinder(
                ports.authorEmails(),
                ports.comments(),
                ports.votes(),
                ports.reports(),
                ports.purchases(),
                ports.audit());
    }

    private AddPhoto addPhoto() {
        return new AddPhoto(runner, authorizer, locks(), writer(), limits(), sources, pictures, customerTurn);
    }

    private CustomerLimits limits() {
        return new CustomerLimits(authorizer, ports.comments(), ports.usage(), settings.comments());
    }

    private CommentLocks locks() {
        return new CommentLocks(authorizer, ports.subjects(), ports.comments());
    }

    private CommentWriter writer() {
        return new CommentWriter(ports.subjects(), ports.comments(), ports.votes(), ports.reports(), pictures);
    }
}
