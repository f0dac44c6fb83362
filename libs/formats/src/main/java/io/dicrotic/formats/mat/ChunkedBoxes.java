package io.dicrotic.formats.mat;

import io.dicrotic.formats.arrays.ElementType;
import io.dicrotic.formats.arrays.FlatBoxes;
import io.dicrotic.formats.arrays.Numbers;
import io.jhdf.api.dataset.ChunkedDataset;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Puts a box together from the chunks of an HDF5 array. jHDF 0.9.4's own slices are zeros outside the first chunk. */
record ChunkedBoxes(ChunkedDataset dataset, ElementType type, ByteOrder order) implements Numbers.Boxes {
    @Override
    public double[] read(int[] from, int[] size) {
        int[] chunk = dataset.getChunkDimensions();
        int[] across =
                each(size.length, axis -> (from[axis] + size[axis] - 1) / chunk[axis] - from[axis] / chunk[axis] + 1);
        double[] box = new double[(int) Numbers.sizeOf(size)];
        int[] corner = new int[size.length];
        for (int i = (int) Numbers.sizeOf(across) - 1; i >= 0; i--) {
            int rest = i;
            for (int axis = 0; axis < size.length; axis++) {
                corner[axis] = (from[axis] / chunk[axis] + rest % across[axis]) * chunk[axis];
                rest /= across[axis];
            }
            copy(corner.clone(), chunk, from, size, box);
        }
        return box;
    }

    private void copy(int[] corner, int[] chunk, int[] from, int[] size, double[] box) {
        ByteBuffer bytes = ByteBuffer.wrap(dataset.getDecompressedChunk(corner)).order(order);
        int[] inChunk = each(size.length, axis -> Math.max(0, from[axis] - corner[axis]));
        int[] inBox = each(size.length, axis -> Math.max(0, corner[axis] - from[axis]));
        int[] shared = each(size.length, axis -> Math.min(chunk[axis] - inChunk[axis], size[axis] - inBox[axis]));
        int run = shared[shared.length - 1];
        for (int at = (int) Numbers.sizeOf(shared) - run; at >= 0; at -= run) {
            int source = (int) FlatBoxes.elementAt(chunk, at, inChunk, shared);
            int target = (int) FlatBoxes.elementAt(size, at, inBox, shared);
            for (int i = 0; i < run; i++) {
                box[target + i] = type.get(bytes, (source + i) * type.bytes());
            }
        }
    }

    private static int[] each(int axes, IntUnaryOperator value) {
        return IntStream.range(0, axes).map(value).toArray();
    }
}
