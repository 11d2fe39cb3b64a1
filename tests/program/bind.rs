use crate::support::{Folder, comarc};

#[test]
fn notes_and_chronology_stay_and_a_lost_gap_is_warned_of() {
    comarc(
        "bind --volume 1-4 --volume 6-8 -",
        r"997 01 $m no.\1(jan)-4<a>,<5 lost>6-9(sep)<<b>>=11-18#",
    )
    .exits(0)
    .prints(r"997 11 $m no.\1(jan)-4<a><5 lost>+6-8+9(sep)<<b>>=11-18#")
    .says("the reason for the gap is lost");
}

#[test]
fn a_bad_volume_is_refused_and_nothing_is_written() {
    let refusals = [
        ("--volume 1-7", "issue 7, which is not held"),
        ("--volume 8-10 --volume 10-12", "overlap"),
        ("--volume 4-9", "would split 1–6"),
        ("--volume 9-8", "ends before it starts"),
    ];
    for (volumes, message) in refusals {
        let folder = Folder::new().with("in.txt", "997 11 $m 1-6+8+9+10+11+12");
        folder.comarc(&format!("bind {volumes} in.txt")).exits(1).prints("").says(message);
        folder.comarc(&format!("bind {volumes} in.txt -o out.txt")).exits(1);
        assert_eq!(folder.file_count(), 1);
    }
    comarc("bind --volume 1-2-3 -", "997 01 $m 1-3").exits(2).says("not a volume");
}

#[test]
fn the_inventory_number_picks_one_of_several_fields() {
    let input = "997 01 $f 1 $m 1+2\n\n997 01 $f 2 $m 1+2";
    comarc("bind -", input).exits(2).prints("").says("--inventory");
    comarc("bind --inventory 3 -", input).exits(2).prints("");
    comarc("bind --inventory 2 -", input)
        .exits(0)
        .prints("997 01 $f 1 $m 1+2\n\n997 21 $f 2 $m 1_2");
}

#[test]
fn a_volume_may_end_in_a_combined_issue_that_it_does_not_split() {
    let bind =
        |volume: &str| comarc(&format!("bind --volume {volume} -"), "997 01 $m 1/2-7/8+9/11");
    bind("1-6").prints("997 11 $m 1/2-5/6+7/8+9/11");
    bind("7-11").prints("997 11 $m 1/2+3/4+5/6+7/8_9/11");
    bind("2-6").exits(1).says("split the combined issue 1/2");
    bind("1-10").exits(1).says("split the combined issue 9/11");
    bind("1-12").exits(1).says("not held");
}
