package io.lotwheel.platform;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.lotwheel.support.ServiceTestBase;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class CompressionTest extends ServiceTestBase {
    @ParameterizedTest
    @CsvSource({"/login, password", "/styles/theme.css, --accent", "/VAADIN/static/push/vaadinPush.js, atmosphere"})
    void textIsCompressedEveryTime(String path, String content) {
        for (int i = 0; i < 20; i++) {
            Response response = given().get(path);
            assertThat(response.header("Content-Encoding")).isEqualTo("gzip");
            assertThat(response.asString()).contains(content);
        }
    }

    @Test
    void jsonIsCompressedAndAWorkbookIsNot() {
        assertThat(as(AUDITOR).get("/lines").header("Content-Encoding")).isEqualTo("gzip");
        Response workbook = as(AUDITOR).get("/audit/export?actor=nobody");
        assertThat(workbook.asString()).startsWith("PK");
        assertThat(workbook.header("Content-Encoding")).isNull();
    }
}
