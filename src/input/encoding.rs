//! The encodings of the WHATWG Encoding Standard, as an option.

use serde::{Deserialize, Serialize};
use std::str::FromStr;

macro_rules! encodings {
    ($($variant:ident $name:tt)*) => {
        /// How a file's bytes stand for characters. Any WHATWG label parses as one.
        ///
        /// ```
        /// use maxduo::input::Encoding;
        /// assert_eq!("cp1251".parse(), Ok(Encoding::Windows1251));
        /// ```
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[non_exhaustive]
        pub enum Encoding {
            /// By the byte-order mark, or else by the bytes
            #[default]
            #[serde(rename = "auto")]
            Auto,
            $(
                #[doc = $name]
                #[serde(rename = $name)]
                #[cfg_attr(feature = "cli", value(name = $name))]
                $variant,
            )*
        }

        const NAMES: &[(Encoding, &str)] = &[$((Encoding::$variant, $name)),*];
    };
}

encodings! {
    Utf8 "utf-8" Utf16Le "utf-16le" Utf16Be "utf-16be" Windows1252 "windows-1252"
    Windows874 "windows-874" Windows1250 "windows-1250" Windows1251 "windows-1251"
    Windows1253 "windows-1253" Windows1254 "windows-1254" Windows1255 "windows-1255"
    Windows1256 "windows-1256" Windows1257 "windows-1257" Windows1258 "windows-1258"
    Iso8859_2 "iso-8859-2" Iso8859_3 "iso-8859-3" Iso8859_4 "iso-8859-4" Iso8859_5 "iso-8859-5"
    Iso8859_6 "iso-8859-6" Iso8859_7 "iso-8859-7" Iso8859_8 "iso-8859-8" Iso8859_8I "iso-8859-8-i"
    Iso8859_10 "iso-8859-10" Iso8859_13 "iso-8859-13" Iso8859_14 "iso-8859-14"
    Iso8859_15 "iso-8859-15" Iso8859_16 "iso-8859-16" Ibm866 "ibm866" Koi8R "koi8-r" Koi8U "koi8-u"
    Macintosh "macintosh" MacCyrillic "x-mac-cyrillic" UserDefined "x-user-defined"
    Gbk "gbk" Gb18030 "gb18030" Big5 "big5" EucJp "euc-jp" Iso2022Jp "iso-2022-jp"
    ShiftJis "shift_jis" EucKr "euc-kr"
}

impl Encoding {
    pub(super) fn decoder(self) -> Option<&'static encoding_rs::Encoding> {
        let (_, name) = NAMES.iter().find(|entry| entry.0 == self)?;
        encoding_rs::Encoding::for_label(name.as_bytes())
    }
}

impl FromStr for Encoding {
    type Err = &'static str;

    fn from_str(label: &str) -> Result<Self, Self::Err> {
        let name = encoding_rs::Encoding::for_label(label.as_bytes()).map_or("", |x| x.name());
        let known = NAMES.iter().find(|entry| entry.1.eq_ignore_ascii_case(name));
        (known.map(|entry| entry.0).or((label == "auto").then_some(Self::Auto)))
            .ok_or("expected auto or a WHATWG label, such as utf-8, latin1, windows-1251 or gbk")
    }
}
