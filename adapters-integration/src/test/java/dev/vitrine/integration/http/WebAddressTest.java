package dev.vitrine.integration.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebAddressTest {
    /** The examples of RFC 3986, section 5.4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g           | http://a/b/c/g
            ./g         | http://a/b/c/g
            g/          | http://a/b/c/g/
            /g          | http://a/g
            //g         | http://g/
            ?y          | http://a/b/c/d;p?y
            g?y/../x    | http://a/b/c/g?y/../x
            .           | http://a/b/c/
            ..          | http://a/b/
            ../g        | http://a/b/g
            ../..       | http://a/
            ../../../g  | http://a/g
            /../g       | http://a/g
            /./g        | http://a/g
            g..         | http://a/b/c/g..
            g;x=1/../y  | http://a/b/c/y
            g//h%2Fi    | http://a/b/c/g//h%2Fi
            https://e/x/../../y | https://e/y
            """)
    void aRedirectIsResolvedAsTheStandardSays(String location, String expected) {
        assertThat(WebAddress.parse("http://a/b/c/d;p?q").follow(location).uri())
                .hasToString(expected);
    }
}
