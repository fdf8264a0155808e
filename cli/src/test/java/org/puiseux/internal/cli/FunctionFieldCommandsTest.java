package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FunctionFieldCommandsTest {
    @Test
    void aMissingOptionIsNamed() {
        assertThat(Run.of("gaps", "y^2 - x^3 - 1"))
                .matches(run -> run.status() == 2 && run.err().contains("add --place"));
        assertThat(Run.of("riemann-roch", "y^2 - x^3 - 1"))
                .matches(run -> run.status() == 2 && run.err().contains("add --divisor"));
    }

    @Test
    void aDivisorMayUseTheRadicalsOfTheCurve() {
        String divisor = "zeros(x - sqrt(2)) - (sqrt(2),0)";
        assertThat(Run.of(
                                "riemann-roch",
                                "--format",
                                "json",
                                "--divisor",
                                divisor,
                                "y^2 = x^3 - sqrt(2)*x^2 + x - sqrt(2)")
                        .out())
                .startsWith("{\"degree\":1,\"dimension\":1,");
    }

    @Test
    void aBatchTakesTheirOptionsAndLeavesThoseWordsToOtherLines() {
        List<String> records = Run.fed("""
                {"command": "gaps", "curve": "y^2 - x^5 - 1", "place": "(-1,0)"}
                {"command": "riemann-roch", "curve": "y^2 - x^5 - 1", "divisor": "-K"}
                {"curve": "y^2 - x^5 - 1", "place": "Paris", "count": {"read": 3}, "term": 2, "degree": 5}
                """, "batch").out().lines().toList();
        assertThat(records.get(0)).contains("\"gaps\":[1,3],\"generators\":[2,5],\"place\":\"Pm1_1\"");
        assertThat(records.get(1)).contains("\"degree\":-2,\"dimension\":0,", "\"basis\":[]");
        assertThat(records.get(2)).contains("\"genus\":2", "ignored: count, term, degree, place");
    }

    @Test
    void shortOutputIsHeldBackAndLongOutputIsNot() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spool spool =
                new Spool(new Terminal(InputStream.nullInputStream(), out, out, Path.of(""), false, false))) {
            spool.append("first");
            assertThat(out.size()).isZero();
            spool.append("x".repeat(1 << 24));
            assertThat(out.toString(UTF_8).length()).isEqualTo(5 + (1 << 24));
        }
    }
}
