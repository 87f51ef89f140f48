package eeg.io.common;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Where one channel lies in each record of a file, and how its numbers become physical values.
 *
 * @param offset bytes from the start of a record
 * @param samples in each record
 */
public record StoredChannel(long offset, int samples, SampleType type, double gain, double shift) {
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);

    /** A column whose digital range maps onto a physical one, which may run the other way. */
    public StoredChannel calibrated(double digitalMin, double digitalMax, double physicalMin, double physicalMax) {
        double slope = (physicalMax - physicalMin) / (digitalMax - digitalMin);
        return new StoredChannel(offset, samples, type, slope, physicalMin - slope * digitalMin);
    }

    /** Whether the calibration is one that an amplifier could have. */
    public boolean isUsable() {
        return gain != 0 && Math.abs(gain) + Math.abs(shift) < 1e15;
    }

    /** This column as it is stored. */
    public StoredChannel raw() {
        return new StoredChannel(offset, samples, type, 1, 0);
    }

    public long bytes() {
        return (long) samples * type.bytes();
    }

    /** Decodes numbers that lie a stride of bytes apart. */
    public void decode(ByteBuffer buffer, int at, int stride, double[] target, int from, int count) {
        if (type == SampleType.INT16
                && stride == Short.BYTES
                && buffer.hasArray()
                && buffer.order() == ByteOrder.LITTLE_ENDIAN) {
            decodeShorts(buffer.array(), buffer.arrayOffset() + at, target, from, count);
        } else if (type == SampleType.INT16) {
            for (int i = 0, p = at; i < count; i++, p += stride) {
                target[from + i] = buffer.getShort(p) * gain + shift;
            }
        } else if (type == SampleType.FLOAT32) {
            for (int i = 0, p = at; i < count; i++, p += stride) {
                target[from + i] = buffer.getFloat(p) * gain + shift;
            }
        } else {
            for (int i = 0, p = at; i < count; i++, p += stride) {
                target[from + i] = type.get(buffer, p) * gain + shift;
            }
        }
    }

    /** Most EEG is of this kind. In a bare array with a fixed stride, the compiler can drop the checks of the bounds. */
    private void decodeShorts(byte[] bytes, int at, double[] target, int from, int count) {
        for (int i = 0; i < count; i++) {
            target[from + i] = (short) SHORTS.get(bytes, at + 2 * i) * gain + shift;
        }
    }
}
