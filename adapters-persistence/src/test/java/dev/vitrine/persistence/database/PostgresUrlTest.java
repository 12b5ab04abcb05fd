package dev.vitrine.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://u:p%40ss@db:5433/shop                     | db:5433/shop | {password=p@ss, user=u}
            postgres://u:a?b/c@d@db/shop                         | db/shop      | {password=a?b/c@d, user=u}
            postgres://db:5432/shop?user=me@corp&password=a@b/c  | db:5432/shop | {password=a@b/c, user=me@corp}
            postgres://u:p@db/shop?application_name=a@other/x    | db/shop      | {ApplicationName=a@other/x, password=p, user=u}
            postgresql://a:1,[::1]:2/shop                        | a:1,[::1]:2/shop | {targetServerType=primary}
            postgres://db/shop?target_session_attrs=read-write   | db/shop      | {targetServerType=primary}
            postgres://db/shop?channel_binding=require&sslmode=require | db/shop | {channelBinding=require, sslmode=require}
            postgres://db/shop?sslrootcert=system                | db/shop      | {sslfactory=org.postgresql.ssl.DefaultJavaSSLFactory, sslmode=verify-full}
            postgres://db/shop?schema=Reviews                    | db/shop      | {currentSchema="Reviews"}
            postgres://?host=db&port=6432&dbname=shop            | db:6432/shop | {}
            jdbc:postgresql://db/shop?user=u&password=a+b&mine=1 | db/shop      | {mine=1, password=a b, user=u}
            """)
    void aUrlIsPutInTheDriversTerms(String url, String address, String properties) {
        PostgresUrl parsed = PostgresUrl.parse(url, null);

        assertThat(parsed.jdbcUrl()).isEqualTo("jdbc:postgresql://" + address);
        assertThat(new TreeMap<>(parsed.properties())).hasToString(properties);
    }

    @ParameterizedTest
    @CsvSource({
        "postgres://u:sesame@db/x?pgbouncer=true, pgbouncer",
        "postgres://u:sesame@db/x?target_session_attrs=standby, target_session_attrs",
        "postgres://u:sesame@db/x?schema=a;b, schema",
        "postgres://u:12?sesame@db/x, expected"
    })
    void whatCannotBeHonouredIsRefusedByNameAndWithoutThePassword(String url, String named) {
        assertThatThrownBy(() -> PostgresUrl.parse(url, null))
                .hasMessageContaining(named)
                .hasMessageNotContaining("sesame");
    }
}
