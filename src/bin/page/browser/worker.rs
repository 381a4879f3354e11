//! The workers that run the engine. `src/bin/web/worker.js` is the other end.
//! Where workers are forbidden, the engine runs in the page.

use futures::channel::mpsc;
use futures::future::{LocalBoxFuture, Shared, try_join};
use futures::{FutureExt, StreamExt};
use gloo_events::EventListener;
use js_sys::{Array, Uint8Array, WebAssembly};
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, Event, MessageEvent, Url};

/// A WebAssembly memory never shrinks, so a worker that has held more bytes than this is not kept.
const LARGE_MESSAGE: u32 = 1 << 20;

#[wasm_bindgen]
extern "C" {
    /// Both are in `src/bin/web/parts.js`, which knows where the parts are.
    #[wasm_bindgen(catch, js_name = loadPart)]
    async fn load_part(name: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_name = workInPage)]
    async fn work_in_page(
        module: &JsValue,
        job: &Uint8Array,
        file: &Uint8Array,
    ) -> Result<JsValue, JsValue>;
}

#[derive(Clone, Copy, PartialEq)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// What every worker starts from.
#[derive(Clone)]
struct Engine {
    module: JsValue,
    script_url: String,
}

type Loading = Shared<LocalBoxFuture<'static, Result<Engine, JsValue>>>;

thread_local! {
    static ENGINE: RefCell<Option<Loading>> = RefCell::default();
    static IDLE: RefCell<Vec<Worker>> = RefCell::default();
    static ARE_FORBIDDEN: Cell<bool> = const { Cell::new(false) };
}

impl Engine {
    async fn load() -> Result<Self, JsValue> {
        let (wasm, glue) = try_join(load_part("engine"), load_part("worker")).await?;
        let module = JsFuture::from(WebAssembly::compile(&wasm)).await?;
        // A classic worker from a Blob is the one kind that starts from file:// too.
        let parts = Array::of2(&glue, &include_str!("../../web/worker.js").into());
        let kind = BlobPropertyBag::new();
        kind.set_type("text/javascript");
        let script = Blob::new_with_str_sequence_and_options(&parts, &kind)?;
        Ok(Self {
            module,
            script_url: Url::create_object_url_with_blob(&script)?,
        })
    }

    /// Loads it once, and again only after a failure.
    async fn get() -> Result<Self, JsValue> {
        let loading = ENGINE.with_borrow_mut(|engine| {
            engine
                .get_or_insert_with(|| Self::load().boxed_local().shared())
                .clone()
        });
        loading.await.inspect_err(|_| ENGINE.set(None))
    }
}

/// Ends its worker when it is dropped, which is how a job is cancelled.
struct Worker(web_sys::Worker);

impl Drop for Worker {
    fn drop(&mut self) {
        self.0.terminate();
    }
}

impl Worker {
    async fn new(engine: &Engine) -> Result<Self, JsValue> {
        let worker = Self(web_sys::Worker::new(&engine.script_url)?);
        worker.exchange(&engine.module, &|_| {}).await?;
        Ok(worker)
    }

    /// An idle one or a new one, unless the browser will not start any.
    async fn get(engine: &Engine) -> Option<Self> {
        let idle = IDLE.with_borrow_mut(Vec::pop);
        if idle.is_some() || ARE_FORBIDDEN.get() {
            return idle;
        }
        Self::new(engine)
            .await
            .inspect_err(|_| ARE_FORBIDDEN.set(true))
            .ok()
    }

    async fn exchange(
        &self,
        message: &JsValue,
        report: &dyn Fn(Progress),
    ) -> Result<Uint8Array, JsValue> {
        let (sender, mut events) = mpsc::unbounded::<Event>();
        let _listeners = ["message", "error"].map(|name| {
            let sender = sender.clone();
            EventListener::new(&self.0, name, move |event| {
                _ = sender.unbounded_send(event.clone())
            })
        });
        self.0.post_message(message)?;
        loop {
            let event = events.next().await.ok_or(JsValue::UNDEFINED)?;
            match event.dyn_into::<MessageEvent>()?.data().dyn_into::<Array>() {
                Ok(counts) => {
                    let count = |at| counts.get(at).as_f64().unwrap_or(0.0) as usize;
                    report(Progress {
                        done: count(0),
                        total: count(1),
                    });
                }
                Err(reply) => return reply.dyn_into(),
            }
        }
    }

    async fn work(
        self,
        job: &Uint8Array,
        file: &Uint8Array,
        report: &dyn Fn(Progress),
    ) -> Result<Uint8Array, JsValue> {
        let reply = self.exchange(&Array::of2(job, file), report).await?;
        if job.length() + file.length() + reply.length() <= LARGE_MESSAGE {
            IDLE.with_borrow_mut(|idle| idle.push(self));
        }
        Ok(reply)
    }
}

/// Starts to load the engine, for a job that may soon come. A failure is told when one does.
pub fn warm_up() {
    spawn_local(Engine::get().map(drop));
}

/// Does `job`, which may be about `file`.
pub async fn run(
    job: Uint8Array,
    file: &Uint8Array,
    report: &dyn Fn(Progress),
) -> Result<Vec<u8>, String> {
    let engine = Engine::get().await.map_err(|cause| {
        let cause = cause.unchecked_into::<js_sys::Error>().message();
        format!("The solver could not be loaded: {cause}.")
    })?;
    let reply = match Worker::get(&engine).await {
        Some(worker) => worker.work(&job, file, report).await,
        None => work_in_page(&engine.module, &job, file)
            .await
            .and_then(JsValue::dyn_into),
    };
    reply.map(|reply| reply.to_vec()).map_err(|_| {
        "The solver stopped, most likely for want of memory. Try a smaller table.".into()
    })
}
