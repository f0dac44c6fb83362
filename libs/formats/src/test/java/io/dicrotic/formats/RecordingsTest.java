package io.dicrotic.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dicrotic.formats.stored.StoredWaves;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.MadeUpSubject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingsTest {
    @TempDir
    Path folder;

    @Test
    void oneBadRecordAmongGoodOnesIsNamedAndSkipped() throws IOException {
        for (MadeUpSubject subject : MadeUpSubject.cohort(3)) {
            subject.writeWfdb(folder.resolve("ward"), 2);
        }
        Files.write(folder.resolve("ward/s02.dat"), new byte[100]);
        Files.writeString(folder.resolve("ward/._s01.hea"), "what macOS leaves behind");
        Reading reading = Reading.of(ReadOptions.NONE, folder);
        assertThat(reading.recordings()).extracting(Recording::name).containsExactly("s01", "s03");
        assertThat(reading.skipped()).singleElement().asString().contains("s02.dat is cut off");
    }

    @Test
    void namesakesInDifferentFoldersAreToldApart() throws IOException {
        MadeUpSubject.cohort(1).get(0).writeWfdb(folder.resolve("p1"), 1);
        MadeUpSubject.cohort(1).get(0).writeWfdb(folder.resolve("p2"), 1);
        assertThat(Reading.of(ReadOptions.NONE, folder).recordings())
                .extracting(Recording::name)
                .containsExactly("p1/s01", "p2/s01");
    }

    @Test
    void aFolderWithoutRecordingsIsRefused() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "nothing");
        assertThatThrownBy(() -> Reading.only(folder))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder + " holds no recordings");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s01", "s01.dat", "s01.hea"})
    void aRecordIsFoundByAnyOfItsNames(String name) throws IOException {
        MadeUpSubject.cohort(1).get(0).writeWfdb(folder, 1);
        assertThat(Reading.only(folder.resolve(name)).channels())
                .containsExactly(Channel.FINGER_PPG, Channel.ARTERIAL_LINE);
    }

    @Test
    void aNamedLabelTakesItsChannelAndOtherSignalsKeepTheirs() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "time_s,PLETH,IR,ABP,ABP\n0,1,2,3,4\n1,1,2,3,4\n");
        Recording recording = Reading.of(ReadOptions.parse(List.of("ppg@finger=ir"), null), file)
                .recordings()
                .get(0);
        assertThat(recording.channels())
                .extracting(Channel::toString)
                .containsExactly("PLETH", "ppg@finger", "pressure@arterial-line", "ABP");
        assertThatThrownBy(() -> Reading.of(ReadOptions.parse(List.of("ppg@finger=RED"), null), file))
                .hasMessageContaining("no signal labelled RED (it has PLETH, IR, ABP, ABP)");
    }

    @Test
    void storedWavesComeBackAsTheyWent() throws IOException {
        float[] samples = new float[40_000];
        IntStream.range(0, samples.length).forEach(i -> samples[i] = i % 97 == 0 ? Float.NaN : i / 7f);
        Recording recording = new Recording(
                "r",
                "s",
                12.5,
                List.of(
                        new Waveform(Channel.FINGER_PPG, 62.4725, samples),
                        new Waveform(Channel.unknown("Température"), 1, new float[] {37})));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StoredWaves.write(recording, bytes);
        assertThat(StoredWaves.read("r", "s", Kind.CONTINUOUS, new ByteArrayInputStream(bytes.toByteArray())))
                .usingRecursiveComparison()
                .withEqualsForType(Arrays::equals, float[].class)
                .isEqualTo(recording);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s01.hea", "table.csv"})
    void aDamagedFileIsReadOrRefusedClearly(String name) throws IOException {
        MadeUpSubject.cohort(1).get(0).writeWfdb(folder, 0.1);
        Files.writeString(
                folder.resolve("table.csv"),
                "recording,subject,time_s,ABP [kPa]\na,x,0.00,12.5\na,x,0.01,\n\"a\",x,0.02,1e1\n");
        byte[] original = Files.readAllBytes(folder.resolve(name));
        byte[] likely = "0919-+.e/(x:\",; \n\0".getBytes(StandardCharsets.UTF_8);
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] damaged =
                    Arrays.copyOf(original, trial % 10 == 0 ? 1 + random.nextInt(original.length) : original.length);
            for (int i = random.nextInt(3); i >= 0; i--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            }
            try {
                Reading.of(ReadOptions.NONE, Files.write(folder.resolve(name), damaged));
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 1490);
    }
}
