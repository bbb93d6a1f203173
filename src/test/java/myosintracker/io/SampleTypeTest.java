package myosintracker.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;
import myosintracker.io.planes.SampleType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SampleTypeTest {
    private static final int SAMPLES = 9;

    @Property(seed = "1", tries = 200)
    void aRowAtOnceEqualsItsSamplesPickedSingly(@ForAll SampleType type, @ForAll boolean bigEndian, @ForAll long seed) {
        byte[] bytes = new byte[3 + SAMPLES * type.bytes()];
        new SplittableRandom(seed).nextBytes(bytes);
        ByteBuffer stored = ByteBuffer.wrap(bytes).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        float[] atOnce = new float[2 + SAMPLES];
        float[] singly = new float[atOnce.length];

        type.decode(stored, 3, 1, atOnce, 2, SAMPLES);
        for (int i = 0; i < SAMPLES; i++) {
            type.decode(stored, 3 + i * type.bytes(), 2, singly, 2 + i, 1);
        }

        assertThat(atOnce).isEqualTo(singly);
    }
}
