//! Words that say what a list or a block holds. They add to the evidence of shapes and sums, and never replace it.

use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Supply,
    Demand,
    Total,
    Costs,
    Shipments,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Keyword {
    Names(Role),
    /// Goes with the supplies or the demands, as "plants" does, without naming them.
    Suggests(Role),
    /// A kind of place that may be at either end of a route.
    Place,
    /// May stand beside a label without making it a name.
    Filler,
}

/// A star ends a stem.
const VOCABULARY: [(Keyword, &str); 9] = [
    (
        Keyword::Names(Role::Supply),
        "supply supplies suply supp sup capacit* cap caps availab* avail stock stocks production output inventory \
        angebot* kapazit* vorrat* bestand offre offres disponib* ofert* capacidad* suministr* existencias producción produccion \
        produção producao estoque* fornecimento offert* produzione aanbod podaż podaz zasoby nabídka utbud arz kapasit* persediaan pasokan \
        penawaran suplai produksi cung запас* предложени* мощност* наличи* пропозиці* zapas* προσφορά \
        供应 供应量 供给 产量 发量 库存 供給 供給量 在庫 生産量 공급 공급량 العرض",
    ),
    (
        Keyword::Names(Role::Demand),
        "demand* dem requirement* required req need needs needed orders bedarf* nachfrage* besoin* commandes procura pedido* \
        necesidad* necessidade* requerimiento* requisito* domand* richiest* fabbisogn* vraag popyt* zapotrzebowani* potrzeb* poptávka \
        efterfrågan talep* permintaan kebutuhan cầu спрос* потребн* потреби потреба попит заявк* заказ* spros potrebn* ζήτηση \
        需求 需求量 销量 收量 需要 需要量 必要 注文 수요 수요량 الطلب",
    ),
    (
        Keyword::Names(Role::Total),
        "total totals totales sum summe gesamt totale totaal suma soma jumlah toplam итого всего сумма 合计 合計",
    ),
    (
        Keyword::Names(Role::Costs),
        "cost* profit* price* prices tariff* tarif* rate rates freight distance* dist kosten* transportkosten coût* cout couts prix \
        custo custos frete flete* precio* distancia* biaya ongkos maliyet* koszt* ceny стоимост* тариф* затрат* цена цены вартіст* \
        运价 运费 费用 費用 コスト",
    ),
    (
        Keyword::Names(Role::Shipments),
        "shipment* shipped sent received allocat* solution plan flow flows envíos envios enviado asignaci* solución solução alokasi план",
    ),
    (
        Keyword::Suggests(Role::Supply),
        "a ai s si o row rows source* src origin* origen* orígenes origem orig plant plants planta* factory factories fábrica* fabrica* \
        mill mills usine* supplier* provider* producer* proveedor* fornecedor* sumber pabrik поставщик* производител*",
    ),
    (
        Keyword::Suggests(Role::Demand),
        "b bj d dj col cols column columns dest* dst market markets mercado* customer* client* consumer* consumidor* store stores shop \
        shops city cities ciudad* tujuan потребител* магазин*",
    ),
    (
        Keyword::Place,
        "warehouse* depot* site zone area region district route terminal port centre center hub dc station branch outlet mine farm \
        bodega* almacén almacen* depósito* deposito* armazém entrepôt* dépôt* lager werk gudang склад* пункт* база завод*",
    ),
    (
        Keyword::Filler,
        "of per in the unit units ton tons tonnes max maximum min minimum daily weekly monthly annual day week month year \
        quantity amount de del la le do da",
    ),
];

static WORDS: LazyLock<HashMap<&str, Keyword>> = LazyLock::new(|| {
    VOCABULARY
        .iter()
        .flat_map(|&(word, list)| list.split(' ').map(move |text| (text, word)))
        .collect()
});

fn look_up(text: &str) -> Option<Keyword> {
    let by_stem = || {
        let mut ends = text
            .char_indices()
            .skip(3)
            .take(14)
            .map(|(at, letter)| at + letter.len_utf8());
        ends.find_map(|end| WORDS.get(&*format!("{}*", &text[..end])))
    };
    // Chinese and Japanese put no space round a word.
    let inside = || {
        let starts: Vec<_> = text
            .char_indices()
            .map(|(at, _)| at)
            .chain([text.len()])
            .collect();
        starts
            .windows(3)
            .rev()
            .find_map(|ends| WORDS.get(&text[ends[0]..ends[2]]))
    };
    WORDS
        .get(text)
        .or_else(|| {
            if text.contains(|letter| letter >= '⺀') {
                inside()
            } else {
                by_stem()
            }
        })
        .copied()
}

/// In lower case, and cut at humps and digits too, as in `unitCost2`.
fn words_of(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_small = false;
    for letter in text[text.ceil_char_boundary(text.len().saturating_sub(300))..].chars() {
        spaced.extend((after_small && letter.is_uppercase()).then_some(' '));
        spaced.extend(if letter.is_alphabetic() { letter } else { ' ' }.to_lowercase());
        after_small = letter.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

fn roles(text: &str) -> Vec<Role> {
    let named = |word: &String| {
        if let Some(Keyword::Names(role)) = look_up(word) {
            Some(role)
        } else {
            None
        }
    };
    words_of(text).iter().filter_map(named).collect()
}

/// The margin or total that a cell names and nothing else, as "Weekly capacity (tons)" does and "Supply 2" does not.
pub fn label(cell: &str) -> Option<Role> {
    let bare = cell.split(['(', '[']).next().unwrap_or("");
    if cell.len() > 60 || bare.contains(|letter: char| letter.is_ascii_digit()) {
        return None;
    }
    let is_known = |word: &String| ["i", "j"].contains(&word.as_str()) || look_up(word).is_some();
    let role = mention(bare).or_else(|| mentions(bare, Role::Total).then_some(Role::Total))?;
    (matches!(role, Role::Supply | Role::Demand | Role::Total)
        && words_of(bare).iter().all(is_known))
    .then_some(role)
}

/// [`label`], for supply and demand only.
pub fn margin_label(cell: &str) -> Option<Role> {
    label(cell).filter(|&role| role != Role::Total)
}

pub fn mentions(text: &str, role: Role) -> bool {
    roles(text).contains(&role)
}

/// What the text last speaks of, unless it speaks of both margins. Totals and shipments yield to anything else.
pub fn mention(text: &str) -> Option<Role> {
    // "Depot stock" is a label, and "Stock depot" a name.
    if matches!(&words_of(text)[..], [_, place] if look_up(place) == Some(Keyword::Place)) {
        return None;
    }
    let roles = roles(text);
    let last = roles
        .iter()
        .rfind(|role| !matches!(role, Role::Total | Role::Shipments));
    let has_both = roles.contains(&Role::Supply) && roles.contains(&Role::Demand);
    if has_both {
        return None;
    }
    last.or(roles.iter().find(|&&role| role == Role::Shipments))
        .copied()
}

/// The margin that the text goes with, as `a`, `row.rhs` and "Plant 1" go with the supplies.
pub fn suggestion(text: &str) -> Option<Role> {
    let words = words_of(text);
    // A letter is a variable only by itself: in a sentence it is an article or a name.
    let is_variable = text
        .trim_end_matches(|last: char| !last.is_alphabetic())
        .chars()
        .count()
        <= 3;
    let suggested = |word: &String| match look_up(word) {
        Some(Keyword::Suggests(role)) if word.len() > 1 || is_variable => Some(role),
        _ => None,
    };
    words.iter().rev().find_map(suggested)
}

/// Whether a name ends in a word such as "Plant" or "Depot", after which a number would be a part of it.
pub fn is_kind_of_place(name: &str) -> bool {
    words_of(name).last().is_some_and(|word| {
        word.len() > 1 && matches!(look_up(word), Some(Keyword::Place | Keyword::Suggests(_)))
    })
}

/// Whether one name follows another in a series, as S3 follows S2 and R follows Q.
pub fn is_next_name(name: &str, before: &str) -> bool {
    let mut name_letters = name.chars();
    let mut before_letters = before.chars();
    let (Some(last), Some(last_before)) = (name_letters.next_back(), before_letters.next_back())
    else {
        return false;
    };
    let [stem, stem_before] =
        [name, before].map(|name| name.trim_end_matches(|last: char| last.is_ascii_digit()));
    let is_next_letter =
        name_letters.as_str() == before_letters.as_str() && last as u32 == last_before as u32 + 1;
    is_next_letter || (stem == stem_before && !stem.is_empty() && stem != name)
}
