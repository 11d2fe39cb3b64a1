use crate::support::comarc;

#[test]
fn a_numbering_is_put_in_words() {
    comarc("explain -", r"997 11 $m no.\1-4,6+7-10")
        .shows("issues 1–4 and 6–10; 5 is missing; bound in two volumes");
    comarc("explain --lang bg -", r"997 01 $m бр.\;3#")
        .shows("брой 3; броеве 1–2 не са излезли; без подвързия; очакват се още броеве");
    comarc("explain -", r"997 11 $m [1](jan)-3+4=11-14")
        .shows("chronology of 1: jan")
        .shows("bound together: 1–3")
        .shows("lent singly: 4")
        .shows("also numbered: 11–14")
        .shows("supplied by the cataloguer: 1");
}

#[test]
fn a_summary_is_put_in_words() {
    comarc(
        "explain -",
        r"998 #1 $a 19920503 $b 50001 $g c2 $k 1950/1951- $3 EUR 205,50 $4 Fmk\P100",
    )
    .shows("1992-05-03")
    .shows("from 1950/1951 onwards")
    .shows("mk pays 100%")
    .shows("[3]");
}

#[test]
fn the_public_sees_nothing_internal_whatever_the_field_looks_like() {
    let fields = [
        r"997 01 $m no.\1-4<<secret>>",
        r"997 01 $m no.\1-4,<<a; secret>>6=1-<<secret>>",
        r"997 01 $m no.\1-4<<secret",
        r"997 01 $m no.\1-4<secret>>",
        r"997 01 $m no.\1(jan<<secret>>)",
        r"997 01 $m 1 $r secret $R secret",
        r"997 01 $k 1990<<secret>> $o <<secret>> $g o<<secret>> $n a <<secret",
        r"996 #1 $m 1<<secret>>",
        r"998 #1 $m 1<<secret>> $k <<secret>>",
        r"997 01 k1990 rsecret note m1",
    ];
    for field in fields {
        let staff = comarc("explain -", field);
        assert!(staff.out.contains("secret") || staff.err.contains("secret"), "{field}");
        let public = comarc("explain --public -", field).hides("secret");
        assert!(matches!(public.status, 0 | 1), "{field} ends in status {}", public.status);
        assert_eq!(public.status, staff.status, "{field}");
    }
}

#[test]
fn the_number_of_issues_chooses_the_plural_form() {
    for (language, numbering, words) in [
        ("sl", "1-2,4", "zvezki 1–2 in 4; manjka zvezek 3"),
        ("sl", "1,4", "zvezka 1 in 4; manjkata zvezka 2–3"),
        ("sl", "1,103", "manjkajo zvezki 2–102"),
        ("bg", "1;3", "брой 2 не е излязъл"),
        ("sr-Latn", "1-21", "sveske 1–21"),
    ] {
        comarc(&format!("explain --lang {language} -"), format!("997 01 $m {numbering}"))
            .shows(words);
    }
}

#[test]
fn the_public_sees_none_of_the_librarys_dealings() {
    for tag in ["996", "997", "998"] {
        let codes = "rwxyz123478".chars().map(|code| format!(" ${code} secret"));
        let field = format!("{tag} 01 $n shown{}", codes.collect::<String>());
        comarc("explain --public -", field).exits(0).shows("shown").hides("secret");
    }
    comarc("explain --public -", "996 #1 $f 4711 $n a <secret>>")
        .exits(0)
        .shows("4711")
        .hides("secret");
}

#[test]
fn a_line_with_nothing_left_to_show_is_left_out() {
    comarc("explain --public -", r"996 #1 $d lP\n<<a>> $n <<b>>")
        .shows("sublocation: P")
        .hides("running number")
        .hides("holdings note");
    comarc("explain --public -", "996 #1 $3 EUR 5").exits(0).prints("");
}

#[test]
fn a_field_is_explained_as_a_part_of_its_copy() {
    comarc("explain -", "997 21 $k 2021 $m 1-6\n997 21 $k 2021 $m ,8-12")
        .shows("issues 8–12; 7 is missing")
        .hides("[9]");
    comarc("explain -", "997 01 $m jan,jun").shows("cannot be told").shows("[0]");
    comarc("explain -", "997 01 $m 1,3 $q 9").shows("2 is missing").hides("completeness");
}

#[test]
fn what_other_fields_show_to_be_lacking_is_said() {
    let lost_part = "997 21 $k 2021 $m 1-6\n997 21 $k 2021 $m 7-12 $q 8";
    comarc("explain -", lost_part).exits(0).shows("7–12 are not held").hides("[9]");
    let short_year = "997 21 $k 2020 $m 1-4\n997 21 $k 2021 $m 1-3\n997 21 $k 2022 $m 1-4";
    comarc("explain -", short_year).exits(0).shows("4 is probably lacking");
    comarc("explain -", r"997 01 $g oagd $m kol.\1,3").shows("2 is missing").shows("[0]");
}

#[test]
fn a_form_that_the_field_does_not_name_is_shown_with_its_origin() {
    let record = "001 ## $b a\n106 ## $a d\n996 #1 $f 1";
    comarc("explain -", record).exits(0).shows("[ad], as the bibliographic record gives it");
    comarc("explain -", format!("{record} $g oagd")).shows("[agd]").hides("[ad]");
    let set = "996 #1 $f 1 $c #1#1#1/2## $g oar\n996 #1 $f 2 $c #1#1#2/2##";
    comarc("explain -", set).shows("[ar], as the lead unit of its set has it");
}
