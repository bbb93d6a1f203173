package myosintracker.io;

import static myosintracker.io.LabFiles.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "clip.mp4, ffmpeg",
        "clip.MKV, ffmpeg",
        "movie.tif.gz, Unpack",
        "film.dax, --frame-width",
        "frames.pkl, program that wrote it",
        "zarr.json, Zarr"
    })
    void whatBioFormatsCannotOpenGetsARemedyOfItsOwn(String name, String remedy) throws IOException {
        assertRefused(Files.write(folder.resolve(name), new byte[100]), remedy);
    }

    @ParameterizedTest
    @CsvSource({
        ".zarray, is a Zarr store",
        "zarr.json, is a Zarr store",
        "frame0.npy, such as frame0.npy are not joined",
        "notes.txt, Give a movie"
    })
    void aFolderWithoutImagesIsToldByWhatItHolds(String name, String remedy) throws IOException {
        Files.write(folder.resolve(name), new byte[100]);

        assertRefused(folder, remedy);
    }
}
