//! Once its buffers are warm, checking a clean record allocates nothing.

use comarc::Validator;
use comarc::check::Batch;
use comarc::record::Record;

const CLEAN: &str = r"001 ## $c s
996 #2 $c #019940271#1#1/2## $d lČ\u68 $f 019940271 $g oar $v a $o 19950726
996 #2 $c #019940271#1#2/2## $f Ж19940272 $g ts\olf
997 11 $g ts\c4\r6 $h Moj mali vrt $j Vol.\4 $m št.\9-12_jun+1,3-6(maj)<a>_7/8<<b; c>>+č=1-12#
998 #1 $a 19920503 $b 50001 $g c9 $k 1950/1951- $3 EUR 205,50 $4 F50001\P40 $4 Fmk\P60";

#[test]
fn a_clean_record_allocates_nothing() {
    let record: Record = CLEAN.parse().unwrap();
    let (mut batch, mut findings) = (Batch::new(), Vec::new());
    let cold = allocation_counter::measure(|| assert_eq!(batch.check(&record, &mut findings), 4));
    Validator::new().merge(&mut batch);
    let warm = allocation_counter::measure(|| assert_eq!(batch.check(&record, &mut findings), 4));
    assert_eq!(findings, []);
    assert!(cold.count_total > 0);
    assert_eq!(warm.count_total, 0);
}
