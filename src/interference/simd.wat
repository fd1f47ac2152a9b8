;; A field's two hot loops, four directions at a time. After a change, run `node scripts/wasm.js`.
;; Memory is all f32: 1,024 each of u, v, w and results, then the gain table from byte 16,384, then the arguments.
(module
  (import "js" "memory" (memory 1))

  ;; Adds each beam's power to the results, as powerToward and gainAt do. A beam is u, v, w, steps per chord, strength.
  (func (export "addPower") (param $bytes i32) (param $beam i32) (param $end i32) (param $lastStep f32)
    (local $i i32) (local $du v128) (local $dv v128) (local $dw v128) (local $steps v128) (local $below v128)
    (local $at v128) (local $low v128) (local $high v128) (local $voltage v128) (local $twoTo23 v128)
    (local $u v128) (local $v v128) (local $w v128) (local $stepsPerChord v128) (local $strength v128) (local $last v128)
    (local.set $twoTo23 (f32x4.splat (f32.const 0x1p23)))
    (local.set $last (f32x4.splat (local.get $lastStep)))
    (loop $beams
      (local.set $u (v128.load32_splat offset=0 (local.get $beam)))
      (local.set $v (v128.load32_splat offset=4 (local.get $beam)))
      (local.set $w (v128.load32_splat offset=8 (local.get $beam)))
      (local.set $stepsPerChord (v128.load32_splat offset=12 (local.get $beam)))
      (local.set $strength (v128.load32_splat offset=16 (local.get $beam)))
      (local.set $i (i32.const 0))
      (loop $directions
        (local.set $du (f32x4.sub (v128.load offset=0 (local.get $i)) (local.get $u)))
        (local.set $dv (f32x4.sub (v128.load offset=4096 (local.get $i)) (local.get $v)))
        (local.set $dw (f32x4.sub (v128.load offset=8192 (local.get $i)) (local.get $w)))
        (local.set $steps
          (f32x4.pmin
            (local.get $last)
            (f32x4.mul
              (local.get $stepsPerChord)
              (f32x4.sqrt
                (f32x4.add
                  (f32x4.add (f32x4.mul (local.get $du) (local.get $du)) (f32x4.mul (local.get $dv) (local.get $dv)))
                  (f32x4.mul (local.get $dw) (local.get $dw)))))))
        (local.set $below (f32x4.floor (local.get $steps)))
        ;; A whole number plus 2^23 has that number as its low bits. This is much quicker than a conversion.
        (local.set $at
          (i32x4.shl
            (v128.xor
              (f32x4.add (local.get $below) (local.get $twoTo23))
              (local.get $twoTo23))
            (i32.const 2)))

        ;; Each 64-bit load fetches the gains on both sides of one direction's step.
        (local.set $low
          (v128.load64_lane offset=16384 1
            (i32x4.extract_lane 1 (local.get $at))
            (v128.load64_zero offset=16384 (i32x4.extract_lane 0 (local.get $at)))))
        (local.set $high
          (v128.load64_lane offset=16384 1
            (i32x4.extract_lane 3 (local.get $at))
            (v128.load64_zero offset=16384 (i32x4.extract_lane 2 (local.get $at)))))
        (local.set $voltage
          (i8x16.shuffle 0 1 2 3 8 9 10 11 16 17 18 19 24 25 26 27 (local.get $low) (local.get $high)))
        (local.set $voltage
          (f32x4.add
            (local.get $voltage)
            (f32x4.mul
              (f32x4.sub (local.get $steps) (local.get $below))
              (f32x4.sub
                (i8x16.shuffle 4 5 6 7 12 13 14 15 20 21 22 23 28 29 30 31 (local.get $low) (local.get $high))
                (local.get $voltage)))))

        (v128.store offset=12288
          (local.get $i)
          (f32x4.add
            (v128.load offset=12288 (local.get $i))
            (f32x4.mul
              (local.get $strength)
              (f32x4.mul (local.get $voltage) (local.get $voltage)))))
        (br_if $directions (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $bytes))))
      (br_if $beams (i32.lt_u (local.tee $beam (i32.add (local.get $beam) (i32.const 20))) (local.get $end)))))

  ;; Sets the results to a polynomial in u and v, by Horner's rule. Its terms are in rows, highest powers first.
  (func (export "polynomial") (param $bytes i32) (param $first i32) (param $end i32) (param $rowBytes i32)
    (local $i i32) (local $term i32) (local $rowEnd i32) (local $u v128) (local $row v128) (local $value v128)
    (loop $directions
      (local.set $u (v128.load (local.get $i)))
      (local.set $value (v128.const f32x4 0 0 0 0))
      (local.set $term (local.get $first))
      (loop $rows
        (local.set $row (v128.const f32x4 0 0 0 0))
        (local.set $rowEnd (i32.add (local.get $term) (local.get $rowBytes)))
        (loop $terms
          (local.set $row (f32x4.add (f32x4.mul (local.get $row) (local.get $u)) (v128.load32_splat (local.get $term))))
          (br_if $terms (i32.lt_u (local.tee $term (i32.add (local.get $term) (i32.const 4))) (local.get $rowEnd))))
        (local.set $value
          (f32x4.add (f32x4.mul (local.get $value) (v128.load offset=4096 (local.get $i))) (local.get $row)))
        (br_if $rows (i32.lt_u (local.get $term) (local.get $end))))
      (v128.store offset=12288 (local.get $i) (local.get $value))
      (br_if $directions (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $bytes))))))
