//! Which words and signs name a currency.

use std::collections::HashMap;
use std::sync::LazyLock;

use comarc::codes::Currency;

/// The codes of ISO 4217, current and withdrawn, without those for testing and for no currency.
const ISO_4217: &str = "\
    ADF ADP AED AFA AFN ALK ALL AMD ANG AOA AOK AON AOR ARA ARL ARM ARP ARS ATS AUD AWG AZM AZN \
    BAD BAM BBD BDT BEC BEF BEL BGJ BGK BGL BGN BHD BIF BMD BND BOB BOP BOV BRB BRC BRE BRL BRN \
    BRR BSD BTN BUK BWP BYB BYN BYR BZD CAD CDF CHE CHF CHW CLF CLP CNX CNY COP COU CRC CSD CSJ \
    CSK CUC CUP CVE CYP CZK DDM DEM DJF DKK DOP DZD ECS ECV EEK EGP ERN ESA ESB ESP ETB EUR FIM \
    FJD FKP FRF GBP GEK GEL GHC GHS GIP GMD GNE GNF GNS GQE GRD GTQ GWE GWP GYD HKD HNL HRD HRK \
    HTG HUF IDR IEP ILP ILR ILS INR IQD IRR ISJ ISK ITL JMD JOD JPY KES KGS KHR KMF KPW KRW KWD \
    KYD KZT LAJ LAK LBP LKR LRD LSL LSM LTL LTT LUC LUF LUL LVL LVR LYD MAD MAF MDL MGA MGF MKD \
    MLF MMK MNT MOP MRO MRU MTL MTP MUR MVQ MVR MWK MXN MXP MXV MYR MZE MZM MZN NAD NGN NIC NIO \
    NLG NOK NPR NZD OMR PAB PEH PEI PEN PES PGK PHP PKR PLN PLZ PTE PYG QAR RHD ROK ROL RON RSD \
    RUB RUR RWF SAR SBD SCR SDD SDG SDP SEK SGD SHP SIT SKK SLE SLL SOS SRD SRG SSP STD STN SUR \
    SVC SYP SZL THB TJR TJS TLE TMM TMT TND TOP TRL TRY TTD TWD TZS UAH UAK UGS UGW UGX USD USN \
    UYI UYN UYP UYU UYW UZS VEB VED VEF VES VNC VND VUV WST XAF XAG XAU XBA XBB XBC XBD XCD XCG \
    XDR XEU XFO XFU XOF XPD XPF XPT XRE XSU XUA YDD YER YUD YUM YUN ZAL ZAR ZMK ZMW ZRN ZRZ ZWD \
    ZWG ZWL ZWN ZWR";

/// The code of the currency that a text names, in any letter case and with or without a full stop.
pub(super) fn code_of(typed: &str) -> Option<&'static str> {
    static CODES_BY_SPELLING: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
        let mut codes: HashMap<_, _> =
            ISO_4217.split(' ').map(|code| (code.to_lowercase(), code)).collect();
        for currency in Currency::ALL {
            let signs = currency.signs().into_iter().flat_map(str::split_whitespace);
            for spelling in signs.chain([currency.code()]) {
                codes.insert(spelling.to_lowercase(), currency.code());
            }
        }
        codes
    });
    let spelling = typed.strip_suffix('.').unwrap_or(typed).to_lowercase();
    CODES_BY_SPELLING.get(&spelling).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_sign_of_the_spec_names_its_own_currency_and_no_other() {
        for currency in Currency::ALL {
            for sign in currency.signs().into_iter().flat_map(str::split_whitespace) {
                assert_eq!(code_of(&sign.to_uppercase()), Some(currency.code()), "{sign}");
                assert!(!ISO_4217.split(' ').any(|code| code.eq_ignore_ascii_case(sign)), "{sign}");
            }
        }
    }
}
