package dev.fimg.dotnet;

import static dev.fimg.capi.FreeImage.*;

import dev.fimg.capi.RGBQUAD;

/**
 * The typed properties of FreeImage.NET's MDM_ classes, for {@link ImageMetadata#get(MetadataProperty)} and its setter.
 */
public final class Mdm {
    private Mdm() {}

    /** A GIF's frames. */
    public static final class Animation {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_ANIMATION);

        public static final MetadataProperty<Integer> LOGICAL_WIDTH = OF.ushort("LogicalWidth");
        public static final MetadataProperty<Integer> LOGICAL_HEIGHT = OF.ushort("LogicalHeight");
        public static final MetadataProperty<RGBQUAD[]> GLOBAL_PALETTE = OF.palette("GlobalPalette");
        public static final MetadataProperty<Long> LOOP_COUNT = OF.uint("Loop");
        public static final MetadataProperty<Integer> FRAME_LEFT = OF.ushort("FrameLeft");
        public static final MetadataProperty<Integer> FRAME_TOP = OF.ushort("FrameTop");
        public static final MetadataProperty<Boolean> NO_LOCAL_PALETTE = OF.flag("NoLocalPalette");
        public static final MetadataProperty<Boolean> INTERLACED = OF.flag("Interlaced");
        public static final MetadataProperty<Long> FRAME_TIME = OF.uint("FrameTime");
        public static final MetadataProperty<DisposalMethodType> DISPOSAL_METHOD = OF.disposal("DisposalMethod");

        private Animation() {}
    }

    /** Comments. */
    public static final class Comments {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_COMMENTS);

        public static final MetadataProperty<String> COMMENT = OF.text("Comment");

        private Comments() {}
    }

    /** EXIF's camera directory. */
    public static final class ExifExif {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_EXIF_EXIF);

        public static final MetadataProperty<byte[]> EXIF_VERSION = OF.undefined("ExifVersion");
        public static final MetadataProperty<byte[]> FLASHPIX_VERSION = OF.undefined("FlashPixVersion");
        public static final MetadataProperty<Integer> COLOR_SPACE = OF.ushort("ColorSpace");
        public static final MetadataProperty<Long> PIXEL_X_DIMENSION = OF.uint("PixelXDimension");
        public static final MetadataProperty<Long> PIXEL_Y_DIMENSION = OF.uint("PixelYDimension");
        public static final MetadataProperty<byte[]> COMPONENTS_CONFIGURATION = OF.undefined("ComponentsConfiguration");
        public static final MetadataProperty<FIURational> COMPRESSED_BITS_PER_PIXEL =
                OF.urational("CompressedBitsPerPixel");
        public static final MetadataProperty<byte[]> MAKER_NOTE = OF.undefined("MakerNote");
        public static final MetadataProperty<byte[]> USER_COMMENT = OF.undefined("UserComment");
        public static final MetadataProperty<String> RELATED_SOUND_FILE = OF.text("RelatedSoundFile");
        public static final MetadataProperty<String> DATE_TIME_ORIGINAL = OF.text("DateTimeOriginal");
        public static final MetadataProperty<String> DATE_TIME_DIGITIZED = OF.text("DateTimeDigitized");
        public static final MetadataProperty<String> SUBSEC_TIME = OF.text("SubSecTime");
        public static final MetadataProperty<String> SUBSEC_TIME_ORIGINAL = OF.text("SubSecTimeOriginal");
        public static final MetadataProperty<String> SUBSEC_TIME_DIGITIZED = OF.text("SubSecTimeDigitized");
        public static final MetadataProperty<FIURational> EXPOSURE_TIME = OF.urational("ExposureTime");
        public static final MetadataProperty<FIURational> F_NUMBER = OF.urational("FNumber");
        public static final MetadataProperty<Integer> EXPOSURE_PROGRAM = OF.ushort("ExposureProgram");
        public static final MetadataProperty<String> SPECTRAL_SENSITIVITY = OF.text("SpectralSensitivity");
        public static final MetadataProperty<int[]> ISO_SPEED_RATINGS = OF.ushorts("ISOSpeedRatings");
        public static final MetadataProperty<byte[]> OECF = OF.undefined("OECF");
        public static final MetadataProperty<FIRational> SHUTTER_SPEED_VALUE = OF.rational("ShutterSpeedValue");
        public static final MetadataProperty<FIURational> APERTURE_VALUE = OF.urational("ApertureValue");
        public static final MetadataProperty<FIRational> BRIGHTNESS_VALUE = OF.rational("BrightnessValue");
        public static final MetadataProperty<FIRational> EXPOSURE_BIAS_VALUE = OF.rational("ExposureBiasValue");
        public static final MetadataProperty<FIURational> MAX_APERTURE_VALUE = OF.urational("MaxApertureValue");
        public static final MetadataProperty<FIURational> SUBJECT_DISTANCE = OF.urational("SubjectDistance");
        public static final MetadataProperty<Integer> METERING_MODE = OF.ushort("MeteringMode");
        public static final MetadataProperty<Integer> LIGHT_SOURCE = OF.ushort("LightSource");
        public static final MetadataProperty<Integer> FLASH = OF.ushort("Flash");
        public static final MetadataProperty<int[]> SUBJECT_AREA = OF.ushorts("SubjectArea");
        public static final MetadataProperty<FIURational> FOCAL_LENGTH = OF.urational("FocalLength");
        public static final MetadataProperty<FIURational> FLASH_ENERGY = OF.urational("FlashEnergy");
        public static final MetadataProperty<byte[]> SPATIAL_FREQUENCY_RESPONSE =
                OF.undefined("SpatialFrequencyResponse");
        public static final MetadataProperty<FIURational> FOCAL_PLANE_X_RESOLUTION =
                OF.urational("FocalPlaneXResolution");
        public static final MetadataProperty<FIURational> FOCAL_PLANE_Y_RESOLUTION =
                OF.urational("FocalPlaneYResolution");
        public static final MetadataProperty<Integer> FOCAL_PLANE_RESOLUTION_UNIT =
                OF.ushort("FocalPlaneResolutionUnit");
        public static final MetadataProperty<int[]> SUBJECT_LOCATION = OF.ushorts("SubjectLocation");
        public static final MetadataProperty<FIURational> EXPOSURE_INDEX = OF.urational("ExposureIndex");
        public static final MetadataProperty<Integer> SENSING_METHOD = OF.ushort("SensingMethod");
        public static final MetadataProperty<byte[]> FILE_SOURCE = OF.undefined("FileSource");
        public static final MetadataProperty<byte[]> SCENE_TYPE = OF.undefined("SceneType");
        public static final MetadataProperty<byte[]> CFA_PATTERN = OF.undefined("CFAPattern");
        public static final MetadataProperty<Integer> CUSTOM_RENDERED = OF.ushort("CustomRendered");
        public static final MetadataProperty<Integer> EXPOSURE_MODE = OF.ushort("ExposureMode");
        public static final MetadataProperty<Integer> WHITE_BALANCE = OF.ushort("WhiteBalance");
        public static final MetadataProperty<FIURational> DIGITAL_ZOOM_RATIO = OF.urational("DigitalZoomRatio");
        public static final MetadataProperty<Integer> FOCAL_LENGTH_IN_35MM_FILM = OF.ushort("FocalLengthIn35mmFilm");
        public static final MetadataProperty<Integer> SCENE_CAPTURE_TYPE = OF.ushort("SceneCaptureType");
        public static final MetadataProperty<Integer> GAIN_CONTROL = OF.ushort("GainControl");
        public static final MetadataProperty<Integer> CONTRAST = OF.ushort("Contrast");
        public static final MetadataProperty<Integer> SATURATION = OF.ushort("Saturation");
        public static final MetadataProperty<Integer> SHARPNESS = OF.ushort("Sharpness");
        public static final MetadataProperty<byte[]> DEVICE_SETTING_DESCRIPTION =
                OF.undefined("DeviceSettingDescription");
        public static final MetadataProperty<Integer> SUBJECT_DISTANCE_RANGE = OF.ushort("SubjectDistanceRange");
        public static final MetadataProperty<String> IMAGE_UNIQUE_ID = OF.text("ImageUniqueID");

        private ExifExif() {}
    }

    /** EXIF's position. */
    public static final class ExifGps {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_EXIF_GPS);

        public static final MetadataProperty<byte[]> VERSION_ID = OF.ubytes("GPSVersionID");
        public static final MetadataProperty<String> LATITUDE_DIRECTION = OF.text("GPSLatitudeRef");
        public static final MetadataProperty<FIURational[]> LATITUDE = OF.urationals("GPSLatitude");
        public static final MetadataProperty<String> LONGITUDE_DIRECTION = OF.text("GPSLongitudeRef");
        public static final MetadataProperty<FIURational[]> LONGITUDE = OF.urationals("GPSLongitude");
        public static final MetadataProperty<Integer> ALTITUDE_DIRECTION = OF.ubyte("GPSAltitudeRef");
        public static final MetadataProperty<FIURational> ALTITUDE = OF.urational("GPSAltitude");
        public static final MetadataProperty<FIURational[]> TIME_STAMP = OF.urationals("GPSTimeStamp");
        public static final MetadataProperty<String> SATELLITES = OF.text("GPSSatellites");
        public static final MetadataProperty<String> STATUS = OF.text("GPSStatus");
        public static final MetadataProperty<String> MEASURE_MODE = OF.text("GPSMeasureMode");
        public static final MetadataProperty<FIURational> DOP = OF.urational("GPSDOP");
        public static final MetadataProperty<String> SPEED_UNIT = OF.text("GPSSpeedRef");
        public static final MetadataProperty<FIURational> SPEED = OF.urational("GPSSpeed");
        public static final MetadataProperty<String> TRACK_DIRECTION_REFERENCE = OF.text("GPSTrackRef");
        public static final MetadataProperty<FIURational> TRACK = OF.urational("GPSTrack");
        public static final MetadataProperty<String> IMAGE_DIRECTION_REFERENCE = OF.text("GPSImgDirectionRef");
        public static final MetadataProperty<FIURational> IMAGE_DIRECTION = OF.urational("GPSImgDirection");
        public static final MetadataProperty<String> MAP_DATUM = OF.text("GPSMapDatum");
        public static final MetadataProperty<String> DESTINATION_LATITUDE_DIRECTION = OF.text("GPSDestLatitudeRef");
        public static final MetadataProperty<FIURational[]> DESTINATION_LATITUDE = OF.urationals("GPSDestLatitude");
        public static final MetadataProperty<String> DESTINATION_LONGITUDE_DIRECTION = OF.text("GPSDestLongitudeRef");
        public static final MetadataProperty<FIURational[]> DESTINATION_LONGITUDE = OF.urationals("GPSDestLongitude");
        public static final MetadataProperty<String> DESTINATION_DIRECTION_REFERENCE = OF.text("GPSDestBearingRef");
        public static final MetadataProperty<FIURational> DESTINATION_BEARING = OF.urational("GPSDestBearing");
        public static final MetadataProperty<String> DESTINATION_UNIT = OF.text("GPSDestDistanceRef");
        public static final MetadataProperty<byte[]> PROCESSING_METHOD = OF.undefined("GPSProcessingMethod");
        public static final MetadataProperty<byte[]> AREA_INFORMATION = OF.undefined("GPSAreaInformation");
        public static final MetadataProperty<String> DATE_STAMP = OF.text("GPSDateStamp");
        public static final MetadataProperty<Integer> DIFFERENTIAL = OF.ushort("GPSDifferential");
        public static final MetadataProperty<FIURational> DESTINATION_DISTANCE = OF.urational("GPSDestDistance");

        private ExifGps() {}
    }

    /** EXIF's interoperability directory. */
    public static final class Interop {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_EXIF_INTEROP);

        public static final MetadataProperty<String> IDENTIFICATION = OF.text("InteroperabilityIndex");

        private Interop() {}
    }

    /** EXIF's main directory. */
    public static final class ExifMain {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_EXIF_MAIN);

        public static final MetadataProperty<Long> IMAGE_WIDTH = OF.uint("ImageWidth");
        public static final MetadataProperty<Long> IMAGE_HEIGHT = OF.uint("ImageLength");
        public static final MetadataProperty<int[]> BITS_PER_SAMPLE = OF.ushorts("BitsPerSample");
        public static final MetadataProperty<Integer> COMPRESSION = OF.ushort("Compression");
        public static final MetadataProperty<Integer> PHOTOMETRIC_INTERPRETATION =
                OF.ushort("PhotometricInterpretation");
        public static final MetadataProperty<Integer> ORIENTATION = OF.ushort("Orientation");
        public static final MetadataProperty<Integer> SAMPLES_PER_PIXEL = OF.ushort("SamplesPerPixel");
        public static final MetadataProperty<Integer> PLANAR_CONFIGURATION = OF.ushort("PlanarConfiguration");
        public static final MetadataProperty<int[]> YCBCR_SUB_SAMPLING = OF.ushorts("YCbCrSubSampling");
        public static final MetadataProperty<Integer> YCBCR_POSITIONING = OF.ushort("YCbCrPositioning");
        public static final MetadataProperty<FIURational> X_RESOLUTION = OF.urational("XResolution");
        public static final MetadataProperty<FIURational> Y_RESOLUTION = OF.urational("YResolution");
        public static final MetadataProperty<Integer> RESOLUTION_UNIT = OF.ushort("ResolutionUnit");
        public static final MetadataProperty<long[]> STRIP_OFFSETS = OF.uints("StripOffsets");
        public static final MetadataProperty<Long> ROWS_PER_STRIP = OF.uint("RowsPerStrip");
        public static final MetadataProperty<long[]> STRIP_BYTE_COUNTS = OF.uints("StripByteCounts");
        public static final MetadataProperty<Long> JPEG_INTERCHANGE_FORMAT = OF.uint("JPEGInterchangeFormat");
        public static final MetadataProperty<Long> JPEG_INTERCHANGE_FORMAT_LENGTH =
                OF.uint("JPEGInterchangeFormatLength");
        public static final MetadataProperty<int[]> TRANSFER_FUNCTION = OF.ushorts("TransferFunction");
        public static final MetadataProperty<FIURational[]> WHITE_POINT = OF.urationals("WhitePoint");
        public static final MetadataProperty<FIURational[]> PRIMARY_CHROMATICITIES =
                OF.urationals("PrimaryChromaticities");
        public static final MetadataProperty<FIURational[]> YCBCR_COEFFICIENTS = OF.urationals("YCbCrCoefficients");
        public static final MetadataProperty<FIURational[]> REFERENCE_BLACK_WHITE =
                OF.urationals("ReferenceBlackWhite");
        public static final MetadataProperty<String> DATE_TIME = OF.text("DateTime");
        public static final MetadataProperty<String> IMAGE_DESCRIPTION = OF.text("ImageDescription");
        public static final MetadataProperty<String> MAKE = OF.text("Make");
        public static final MetadataProperty<String> EQUIPMENT_MODEL = OF.text("Model");
        public static final MetadataProperty<String> SOFTWARE = OF.text("Software");
        public static final MetadataProperty<String> ARTIST = OF.text("Artist");
        public static final MetadataProperty<String> COPYRIGHT = OF.text("Copyright");

        private ExifMain() {}
    }

    /** GeoTIFF. */
    public static final class GeoTiff {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_GEOTIFF);

        public static final MetadataProperty<String> GEO_ASCII_PARAMS = OF.text("GeoASCIIParams");
        public static final MetadataProperty<double[]> GEO_DOUBLE_PARAMS = OF.doubles("GeoDoubleParams");
        public static final MetadataProperty<int[]> GEO_KEY_DIRECTORY = OF.ushorts("GeoKeyDirectory");
        public static final MetadataProperty<double[]> MODEL_PIXEL_SCALE = OF.doubles("GeoPixelScale");
        public static final MetadataProperty<double[]> MODEL_TIE_POINTS = OF.doubles("GeoTiePoints");
        public static final MetadataProperty<double[]> MODEL_TRANSFORMATION_MATRIX =
                OF.doubles("GeoTransformationMatrix");
        public static final MetadataProperty<double[]> INTERGRAPH_TRANSFORMATION_MATRIX =
                OF.doubles("Intergraph TransformationMatrix");
        public static final MetadataProperty<Long> JPL_CARTO_IFD_OFFSET = OF.uint("JPL Carto IFD offset");

        private GeoTiff() {}
    }

    /** IPTC. */
    public static final class Iptc {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_IPTC);

        public static final MetadataProperty<Integer> APPLICATION_RECORD_VERSION =
                OF.sshort("ApplicationRecordVersion");
        public static final MetadataProperty<String> OBJECT_TYPE_REFERENCE = OF.text("ObjectTypeReference");
        public static final MetadataProperty<String> OBJECT_ATTRIBUTE_REFERENCE = OF.text("ObjectAttributeReference");
        public static final MetadataProperty<String> OBJECT_NAME = OF.text("ObjectName");
        public static final MetadataProperty<String> EDIT_STATUS = OF.text("EditStatus");
        public static final MetadataProperty<String> EDITORIAL_UPDATE = OF.text("EditorialUpdate");
        public static final MetadataProperty<String> URGENCY = OF.text("Urgency");
        public static final MetadataProperty<String> SUBJECT_REFERENCE = OF.text("SubjectReference");
        public static final MetadataProperty<String> CATEGORY = OF.text("Category");
        public static final MetadataProperty<String> SUPPLEMENTAL_CATEGORIES = OF.text("SupplementalCategories");
        public static final MetadataProperty<String> FIXTURE_IDENTIFIER = OF.text("FixtureIdentifier");
        public static final MetadataProperty<String> KEYWORDS = OF.text("Keywords");
        public static final MetadataProperty<String> CONTENT_LOCATION_CODE = OF.text("ContentLocationCode");
        public static final MetadataProperty<String> CONTENT_LOCATION_NAME = OF.text("ContentLocationName");
        public static final MetadataProperty<String> RELEASE_DATE = OF.text("ReleaseDate");
        public static final MetadataProperty<String> RELEASE_TIME = OF.text("ReleaseTime");
        public static final MetadataProperty<String> EXPIRATION_DATE = OF.text("ExpirationDate");
        public static final MetadataProperty<String> EXPIRATION_TIME = OF.text("ExpirationTime");
        public static final MetadataProperty<String> SPECIAL_INSTRUCTIONS = OF.text("SpecialInstructions");
        public static final MetadataProperty<String> ACTION_ADVISED = OF.text("ActionAdvised");
        public static final MetadataProperty<String> REFERENCE_SERVICE = OF.text("ReferenceService");
        public static final MetadataProperty<String> REFERENCE_DATE = OF.text("ReferenceDate");
        public static final MetadataProperty<String> REFERENCE_NUMBER = OF.text("ReferenceNumber");
        public static final MetadataProperty<String> DATE_CREATED = OF.text("DateCreated");
        public static final MetadataProperty<String> TIME_CREATED = OF.text("TimeCreated");
        public static final MetadataProperty<String> DIGITAL_CREATION_DATE = OF.text("DigitalCreationDate");
        public static final MetadataProperty<String> DIGITAL_CREATION_TIME = OF.text("DigitalCreationTime");
        public static final MetadataProperty<String> ORIGINATING_PROGRAM = OF.text("OriginatingProgram");
        public static final MetadataProperty<String> PROGRAM_VERSION = OF.text("ProgramVersion");
        public static final MetadataProperty<String> OBJECT_CYCLE = OF.text("ObjectCycle");
        public static final MetadataProperty<String> BY_LINE = OF.text("By-line");
        public static final MetadataProperty<String> BY_LINE_TITLE = OF.text("By-lineTitle");
        public static final MetadataProperty<String> CITY = OF.text("City");
        public static final MetadataProperty<String> SUB_LOCATION = OF.text("SubLocation");
        public static final MetadataProperty<String> PROVINCE_STATE = OF.text("Province-State");
        public static final MetadataProperty<String> COUNTRY_PRIMARY_LOCATION_CODE =
                OF.text("Country-PrimaryLocationCode");
        public static final MetadataProperty<String> COUNTRY_PRIMARY_LOCATION_NAME =
                OF.text("Country-PrimaryLocationName");
        public static final MetadataProperty<String> ORIGINAL_TRANSMISSION_REFERENCE =
                OF.text("OriginalTransmissionReference");
        public static final MetadataProperty<String> HEADLINE = OF.text("Headline");
        public static final MetadataProperty<String> CREDIT = OF.text("Credit");
        public static final MetadataProperty<String> SOURCE = OF.text("Source");
        public static final MetadataProperty<String> COPYRIGHT_NOTICE = OF.text("CopyrightNotice");
        public static final MetadataProperty<String> CONTACT = OF.text("Contact");
        public static final MetadataProperty<String> CAPTION_ABSTRACT = OF.text("Caption-Abstract");
        public static final MetadataProperty<String> WRITER_EDITOR = OF.text("Writer-Editor");
        public static final MetadataProperty<String> RASTERIZED_CAPTION = OF.text("RasterizedCaption");
        public static final MetadataProperty<String> IMAGE_TYPE = OF.text("ImageType");
        public static final MetadataProperty<String> IMAGE_ORIENTATION = OF.text("ImageOrientation");
        public static final MetadataProperty<String> LANGUAGE_IDENTIFIER = OF.text("LanguageIdentifier");
        public static final MetadataProperty<String> AUDIO_TYPE = OF.text("AudioType");
        public static final MetadataProperty<String> AUDIO_SAMPLING_RATE = OF.text("AudioSamplingRate");
        public static final MetadataProperty<String> AUDIO_SAMPLING_RESOLUTION = OF.text("AudioSamplingResolution");
        public static final MetadataProperty<String> AUDIO_DURATION = OF.text("AudioDuration");
        public static final MetadataProperty<String> AUDIO_OUTCUE = OF.text("AudioOutcue");
        public static final MetadataProperty<String> JOB_ID = OF.text("JobID");
        public static final MetadataProperty<String> MASTER_DOCUMENT_ID = OF.text("MasterDocumentID");
        public static final MetadataProperty<String> SHORT_DOCUMENT_ID = OF.text("ShortDocumentID");
        public static final MetadataProperty<String> UNIQUE_DOCUMENT_ID = OF.text("UniqueDocumentID");
        public static final MetadataProperty<String> OWNER_ID = OF.text("OwnerID");
        public static final MetadataProperty<String> OBJECT_PREVIEW_FILE_FORMAT = OF.text("ObjectPreviewFileFormat");
        public static final MetadataProperty<String> OBJECT_PREVIEW_FILE_VERSION = OF.text("ObjectPreviewFileVersion");
        public static final MetadataProperty<String> OBJECT_PREVIEW_DATA = OF.text("ObjectPreviewData");
        public static final MetadataProperty<String> PREFS = OF.text("Prefs");
        public static final MetadataProperty<String> CLASSIFY_STATE = OF.text("ClassifyState");
        public static final MetadataProperty<String> SIMILARITY_INDEX = OF.text("SimilarityIndex");
        public static final MetadataProperty<String> DOCUMENT_NOTES = OF.text("DocumentNotes");
        public static final MetadataProperty<String> DOCUMENT_HISTORY = OF.text("DocumentHistory");
        public static final MetadataProperty<String> EXIF_CAMERA_INFO = OF.text("ExifCameraInfo");

        private Iptc() {}
    }

    /** XMP. */
    public static final class Xmp {
        private static final PropertyKinds OF = new PropertyKinds(FIMD_XMP);

        public static final MetadataProperty<String> XML = OF.text("XMLPacket");

        private Xmp() {}
    }
}
