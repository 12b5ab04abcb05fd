package dev.vitrine.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.domain.failure.ErrorCode;
import dev.vitrine.domain.imports.Omission;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the manual's links, and compares its lists with the code. */
class PagesTest {
    @ParameterizedTest
    @MethodSource("dev.vitrine.bootstrap.manual.Page#all")
    void everyLinkLeadsToAFile(Page page) {
        assertThat(page.links())
                .allSatisfy(
                        link -> assertThat(Page.REPOSITORY.resolve(link.file())).exists());
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.bootstrap.manual.Page#all")
    void everyAnchorLeadsToAHeading(Page page) {
        assertThat(page.links())
                .filteredOn(link -> !link.anchor().isEmpty())
                .allSatisfy(link -> assertThat(new Page(link.file()).anchors()).contains(link.anchor()));
    }

    @Test
    void theDesignPagesQuoteTheCodeAsItIs() throws IOException {
        List<Page.Quotation> quotations = Page.all().stream()
                .filter(page -> page.path().startsWith("docs/design"))
                .flatMap(page -> page.quotations().stream())
                .toList();

        assertThat(quotations)
                .isNotEmpty()
                .allSatisfy(quotation -> assertThat(quotation.source().text())
                        .as(quotation.source().toString())
                        .containsIgnoringWhitespaces(quotation.code()));
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        List<Page> linked =
                Page.README.links().stream().map(link -> new Page(link.file())).toList();

        assertThat(Page.all())
                .filteredOn(page -> !page.equals(Page.README))
                .isNotEmpty()
                .isSubsetOf(linked);
    }

    @ParameterizedTest
    @EnumSource
    void everySettingIsListedWithItsDefault(Setting setting) {
        String shown = setting.defaultValue().isEmpty() ? "" : "`" + setting.defaultValue() + "`";

        assertThat(textOf("reference/settings.md")).contains("| `" + setting + "` | " + shown + " |");
    }

    @ParameterizedTest
    @EnumSource
    void everyErrorCodeIsListed(ErrorCode code) {
        assertThat(textOf("reference/errors.md")).contains("`" + code + "`");
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfOmissionIsListed(Omission omission) {
        assertThat(textOf("reference/import-formats.md")).contains("| `" + omission + "` |");
    }

    private static String textOf(String page) {
        return new Page(Path.of("docs", page)).text();
    }
}
