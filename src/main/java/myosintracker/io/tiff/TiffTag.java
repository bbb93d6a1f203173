package myosintracker.io.tiff;

/** The numbers of the TIFF tags that are read. */
final class TiffTag {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS_PER_SAMPLE = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int FILL_ORDER = 266;
    static final int DESCRIPTION = 270;
    static final int STRIP_OFFSETS = 273;
    static final int SAMPLES_PER_PIXEL = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTES = 279;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    static final int PLANAR_CONFIGURATION = 284;
    static final int RESOLUTION_UNIT = 296;
    static final int PREDICTOR = 317;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTES = 325;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int METAMORPH_PROPERTIES = 33628;
    static final int METAMORPH_PLANES = 33629;
    static final int METAMORPH_WAVELENGTHS = 33630;
    static final int ZEISS_LSM_INFO = 34412;
    static final int IMAGEJ_BYTE_COUNTS = 50838;
    static final int IMAGEJ_METADATA = 50839;
    static final int MICRO_MANAGER = 51123;

    private TiffTag() {}
}
