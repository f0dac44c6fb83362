package io.dicrotic.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dicrotic.formats.Cuffs;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.calibration.Cuff;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SubjectTablesTest {
    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void attributesLeaveOutEmptyCells() throws IOException {
        assertThat(SubjectTables.readAttributes("a.csv", bytes("age,Subject,sbp\n61,p1,\n45,p2,118.5\n")))
                .isEqualTo(Map.of("p1", Map.of("age", 61.0), "p2", Map.of("age", 45.0, "sbp", 118.5)));
    }

    @Test
    void aSplitFileComesBackAsItWent() throws IOException {
        SubjectTables.SplitColumn split =
                new SubjectTables.SplitColumn("role", Map.of("@home", "test", "a,b", "train"));
        assertThat(SubjectTables.readSplit("s.csv", bytes(SubjectTables.writeSplit(split))))
                .isEqualTo(split);
    }

    @Test
    void aSubjectCannotBeOnBothSides() {
        assertThatThrownBy(() -> SubjectTables.readSplit("s.csv", bytes("subject,role\np1,train\np1,test\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3: p1 is listed twice");
    }

    @Test
    void aBadCuffReadingSpoilsItsOwnRecordingAlone() throws IOException {
        Cuffs cuffs = SubjectTables.readCuffs("c.csv", bytes("subject,sbp,dbp\na,120,80\nb,120,\n"));

        assertThat(cuffs.readingFor(Recording.row("a", Map.of()))).contains(new Cuff(120, 80));
        assertThatThrownBy(() -> cuffs.readingFor(Recording.row("b", Map.of())))
                .hasMessage("c.csv, line 3: the sbp or the dbp is empty.");
    }
}
