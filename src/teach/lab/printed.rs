//! The thesis's own figures, as printed. They stand beside ours and take no part in any calculation.

/// Table 26: wins, and the mean gaps of the best threshold and of TOCM-VAM in hundredths of a per cent.
#[rustfmt::skip]
pub const BATCHES: [(u8, i128, i128); 20] = [
    (22, 1040, 1283), (17, 749, 974), (27, 1151, 1375), (24, 1108, 1373), (27, 1180, 1454), (19, 969, 1183), (23, 1146, 1471),
    (20, 975, 1175), (23, 1075, 1307), (19, 775, 970), (21, 994, 1137), (21, 1048, 1284), (20, 930, 1075), (25, 1238, 1379),
    (23, 1036, 1241), (22, 849, 1027), (18, 913, 1027), (24, 1078, 1286), (28, 1300, 1480), (20, 996, 1179),
];
pub const AVERAGE: [&str; 3] = ["22.15", "10.18 %", "12.34 %"];

/// Table 27: elapsed seconds for 10,000 problems, for TOCM-VAM and then each threshold.
pub const SECONDS: [f64; 8] = [
    18533.87, 22481.37, 22129.11, 21766.61, 21860.43, 21850.36, 21805.96, 21767.21,
];

/// §6.2: Shapiro-Wilk on TOCM-VAM and on the best threshold, then Wilcoxon.
pub const P_VALUES: [&str; 3] = ["1.903e-5", "3.474e-5", "< 2.2e-16"];

/// Figure 4: VAM, TOCM-VAM and the sweep.
pub const SLOPES: [&str; 3] = ["2.13", "2.15", "2.14"];

pub const WHY_THEY_DIFFER: &str = "Table 26 does not follow from the generator in the thesis's Appendix 1. There all the costs of a \
    problem lie within about 5 % of their centre, which leaves no room for a plan 10 to 12 % above the optimum. The totals in its §6.2.1 \
    are the size of plans priced at TOCM values, not at real costs. So expect smaller gaps and more wins here. Nothing is tuned toward the print.";
