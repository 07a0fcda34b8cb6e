;; It signals that it is ready and then sleeps. It also imports the clipboard, which wapp.toml does not declare.
(component
  (import "weft:app/notify@0.1.0" (instance $n (export "ready" (func))))
  (import "weft:app/clipboard@0.1.0" (instance))
  (import "wasi:io/poll@0.2.0" (instance $p
    (export "pollable" (type $r (sub resource)))
    (export "[method]pollable.block" (func (param "self" (borrow $r))))))
  (alias export $p "pollable" (type $pollable))
  (import "wasi:clocks/monotonic-clock@0.2.0" (instance $c
    (export "pollable" (type $r (eq $pollable)))
    (export "subscribe-duration" (func (param "when" u64) (result (own $r))))))
  (core func $ready (canon lower (func $n "ready")))
  (core func $block (canon lower (func $p "[method]pollable.block")))
  (core func $after (canon lower (func $c "subscribe-duration")))
  (core func $drop (canon resource.drop $pollable))
  (core module $m
    (import "h" "r" (func $r)) (import "h" "b" (func $b (param i32)))
    (import "h" "a" (func $a (param i64) (result i32))) (import "h" "d" (func $d (param i32)))
    (func (export "run") (result i32) (local i32)
      call $r
      (loop (call $b (local.tee 0 (call $a (i64.const 3600000000000)))) (call $d (local.get 0)) (br 0))
      i32.const 0))
  (core instance $i (instantiate $m (with "h" (instance
    (export "r" (func $ready)) (export "b" (func $block)) (export "a" (func $after)) (export "d" (func $drop))))))
  (func $run (result (result)) (canon lift (core func $i "run")))
  (instance $e (export "run" (func $run)))
  (export "wasi:cli/run@0.2.0" (instance $e)))
