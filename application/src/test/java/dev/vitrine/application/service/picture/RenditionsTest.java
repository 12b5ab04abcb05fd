package dev.vitrine.application.service.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.RETURNS_MOCKS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.service.runner.MemoryBudget;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.ImageEngine;
import dev.vitrine.application.spi.PictureRepository;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.image.Picture;
import dev.vitrine.domain.image.Rendition;
import dev.vitrine.domain.image.Size;
import dev.vitrine.domain.image.StoredPicture;
import dev.vitrine.domain.image.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RenditionsTest {
    @Test
    void fiftyAskingAtOnceShareOneRendering() {
        var picture = new StoredPicture(MediaKey.random(), new Picture("image/png", new Size(900, 900), false, 0));
        Rendition wanted = picture.rendition(new Variant(200, null, null));
        var stored = new ConcurrentHashMap<>(Map.of(BlobStore.ORIGINAL, Content.of(new byte[1])));
        var allHaveMissed = new CountDownLatch(50);
        BlobStore blobs = mock();
        doAnswer(put -> stored.put(put.getArgument(1), put.getArgument(2)))
                .when(blobs)
                .put(any(), any(), any());
        when(blobs.open(any(), any())).then(open -> {
            Content content = stored.get(open.<String>getArgument(1));
            allHaveMissed.countDown();
            allHaveMissed.await();
            return Optional.ofNullable(content == null ? null : content.open());
        });
        ImageEngine engine = mock();
        when(engine.inspect(any())).thenReturn(new ImageEngine.Header("image/png", new Size(900, 900), 0, 0));
        when(engine.render(any(), any(), any(), any(), any()))
                .thenReturn(new ImageEngine.Rendered(Content.of(new byte[] {7}), false, 0));
        PictureRepository pictures = mock();
        when(pictures.find(picture.key()))
                .thenReturn(Optional.of(new PictureRepository.Owned(picture, new ProductId(""), null)));
        var renditions = new Renditions(
                blobs,
                mock(TempFiles.class, RETURNS_MOCKS),
                new ImageRenderer(engine, new MemoryBudget(1 << 30)),
                pictures);

        List<CompletableFuture<byte[]>> answers = IntStream.range(0, 50)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> renditions.of(picture, wanted), task -> new Thread(task).start()))
                .toList();

        assertThat(answers).allSatisfy(answer -> assertThat(answer.join()).containsExactly(7));
        verify(engine).render(any(), any(), any(), any(), any());
    }
}
