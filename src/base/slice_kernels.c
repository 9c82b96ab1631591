#include "base/slice_kernels.h"

#include "base/cpu.h"

#define KERNEL(name) portable_##name
#define KERNEL_TARGET
#define VECTOR_BYTES 16
#define ANY_BIT(vector) (((vector)[0] | (vector)[1]) != 0)
#include "base/slice_kernels_template.h"

#ifdef __x86_64__
#include <immintrin.h>

#define KERNEL(name) avx2_##name
#define KERNEL_TARGET TARGET_AVX2
#define VECTOR_BYTES 32
#define ANY_BIT(vector) (!_mm256_testz_si256((__m256i) (vector), (__m256i) (vector)))
#include "base/slice_kernels_template.h"

#define KERNEL(name) avx512_##name
#define KERNEL_TARGET TARGET_AVX512
#define VECTOR_BYTES 64
#define ANY_BIT(vector) (_mm512_test_epi64_mask((__m512i) (vector), (__m512i) (vector)) != 0)
#include "base/slice_kernels_template.h"
#endif

static const SliceKernels kernels[] = {
	{"portable", portable_narrow, portable_add, portable_keep_at_least},
#ifdef __x86_64__
	{"AVX2", avx2_narrow, avx2_add, avx2_keep_at_least},
	{"AVX-512", avx512_narrow, avx512_add, avx512_keep_at_least},
#endif
};

static int
best_level(void)
{
	return CPU_SUPPORTS("avx2") + (CPU_SUPPORTS("avx2") && CPU_SUPPORTS("avx512f"));
}

const SliceKernels *
slice_kernels_at(int level)
{
	return level <= best_level() ? &kernels[level] : NULL;
}

const SliceKernels *
best_slice_kernels(void)
{
	return &kernels[best_level()];
}
