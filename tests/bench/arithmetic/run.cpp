// The arithmetic at 2048 bits, through residua.h, beside GMP, OpenSSL and
// Crypto++. The contenders of a row take turns on the same inputs, and must
// give the same answers. A time is the median of the turns, and a ratio the
// median of the ratios within a turn.
//
// usage: run RESIDUA [WORD]
#include <gmpxx.h>

#include "residua.h"

#include <algorithm>
#include <cryptopp/blumshub.h>
#include <cryptopp/nbtheory.h>
#include <cstdio>
#include <cstring>
#include <functional>
#include <openssl/bn.h>
#include <spawn.h>
#include <string>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <vector>

namespace {

using std::string;
using std::vector;

constexpr size_t BITS = 2048;
constexpr int TURNS = 15;

void require(bool holds, const char *otherwise) {
  if (!holds) {
    fprintf(stderr, "benchmark: %s\n", otherwise);
    exit(1);
  }
}

void ok(residua_status status) {
  require(status == RESIDUA_OK, residua_message());
}

const char *cli;
residua_context *kernel, *gmp;
residua_key *key;
mpz_class n, p, q;
gmp_randclass generator(gmp_randinit_default);

struct contender {
  const char *name;
  std::function<string()> run; // gives its answers
  double target = 0;           // the most that our time over its time may be
};

double seconds(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return double(now.tv_sec) + double(now.tv_nsec) * 1e-9;
}

double median(vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

long peak_megabytes(int who) {
  rusage usage{};
  getrusage(who, &usage);
  return (usage.ru_maxrss + 1023) / 1024;
}

// The first contender is ours.
void race(const char *work, size_t operations, const vector<contender> &all,
          clockid_t clock = CLOCK_PROCESS_CPUTIME_ID) {
  vector<vector<double>> times(all.size()), ratios(all.size());
  for (int turn = 0; turn < TURNS; turn++) {
    string ours;
    for (size_t i = 0; i < all.size(); i++) {
      double start = seconds(clock);
      string answer = all[i].run();
      times[i].push_back((seconds(clock) - start) * 1e6 / double(operations));
      ratios[i].push_back(times[0].back() / times[i].back());
      ours = i ? ours : answer;
      require(!answer.empty() && answer == ours, "the answers differ");
    }
  }
  for (size_t i = 1; i < all.size(); i++) {
    double ratio = median(ratios[i]);
    char target[40] = "";
    if (all[i].target > 0)
      snprintf(target, sizeof target, "%.2f: %s", all[i].target,
               ratio <= all[i].target ? "met" : "MISSED");
    printf("| %s | %.2f us | %s | %.2f us | %.2f | %s | %ld MB |\n", work,
           median(times[0]), all[i].name, median(times[i]), ratio, target,
           peak_megabytes(RUSAGE_SELF));
  }
}

BIGNUM *for_openssl(const mpz_class &x) {
  BIGNUM *number = nullptr;
  BN_dec2bn(&number, x.get_str().c_str());
  return number;
}

CryptoPP::Integer for_cryptopp(const mpz_class &x) {
  return CryptoPP::Integer(x.get_str().c_str());
}

// The same random residues in each library's type.
struct inputs {
  vector<mpz_class> plain;
  vector<BIGNUM *> openssl;
  vector<CryptoPP::Integer> cryptopp;
  BIGNUM *openssl_n = for_openssl(n);
  CryptoPP::Integer cryptopp_n = for_cryptopp(n);
  BN_CTX *scratch = BN_CTX_new();

  explicit inputs(size_t count) {
    while (plain.size() < count) {
      plain.emplace_back(generator.get_z_range(n));
      openssl.push_back(for_openssl(plain.back()));
      cryptopp.push_back(for_cryptopp(plain.back()));
    }
  }
};

// Runs `one` on each index, for a small number that stands for its answer.
std::function<string()> each(size_t count,
                             const std::function<long(size_t)> &one) {
  return [=] {
    string answers;
    for (size_t i = 0; i < count; i++)
      answers += std::to_string(one(i)) + " ";
    return answers;
  };
}

void jacobi() {
  constexpr size_t count = 1000;
  inputs in(count);
  auto ours = [&](size_t i) {
    int symbol = 0;
    ok(residua_jacobi(kernel, &symbol, in.plain[i].get_mpz_t(), n.get_mpz_t()));
    return symbol;
  };
  auto by_gmp = [&](size_t i) {
    return mpz_jacobi(in.plain[i].get_mpz_t(), n.get_mpz_t());
  };
  auto by_openssl = [&](size_t i) {
    return BN_kronecker(in.openssl[i], in.openssl_n, in.scratch);
  };
  auto by_cryptopp = [&](size_t i) {
    return CryptoPP::Jacobi(in.cryptopp[i], in.cryptopp_n);
  };
  race("kernel Jacobi", count,
       {{"", each(count, ours)},
        {"GMP", each(count, by_gmp), 3},
        {"OpenSSL", each(count, by_openssl)},
        {"Crypto++", each(count, by_cryptopp)}});
}

void power() {
  constexpr size_t count = 10;
  constexpr long check = 2147483647;
  inputs in(count + 1);
  mpz_class result;
  BIGNUM *openssl_result = BN_new();
  auto ours = [&](size_t i) {
    ok(residua_powmod(kernel, result.get_mpz_t(), in.plain[i].get_mpz_t(),
                      in.plain[i + 1].get_mpz_t(), n.get_mpz_t()));
    return mpz_fdiv_ui(result.get_mpz_t(), check);
  };
  auto by_gmp = [&](size_t i) {
    mpz_powm(result.get_mpz_t(), in.plain[i].get_mpz_t(),
             in.plain[i + 1].get_mpz_t(), n.get_mpz_t());
    return mpz_fdiv_ui(result.get_mpz_t(), check);
  };
  auto by_openssl = [&](size_t i) {
    BN_mod_exp(openssl_result, in.openssl[i], in.openssl[i + 1], in.openssl_n,
               in.scratch);
    return BN_mod_word(openssl_result, check);
  };
  auto by_cryptopp = [&](size_t i) {
    return a_exp_b_mod_c(in.cryptopp[i], in.cryptopp[i + 1], in.cryptopp_n)
        .Modulo(check);
  };
  race("kernel modular power", count,
       {{"", each(count, ours)},
        {"GMP", each(count, by_gmp), 1.7},
        {"OpenSSL", each(count, by_openssl)},
        {"Crypto++", each(count, by_cryptopp)}});
}

string our_bbs(residua_context *context, const mpz_class &seed, size_t steps,
               size_t per_step) {
  residua_bbs *stream = nullptr;
  string bytes(steps * per_step / 8, 0);
  ok(residua_bbs_from_key(context, &stream, key, seed.get_mpz_t(), per_step));
  ok(residua_bbs_read(context, reinterpret_cast<unsigned char *>(bytes.data()),
                      stream, steps * per_step));
  residua_bbs_free(stream);
  return bytes;
}

string plain_bbs(mpz_class state, size_t steps) {
  string bytes(steps / 8, 0);
  mpz_class square;
  for (size_t i = 0; i < steps; i++) {
    mpz_mul(square.get_mpz_t(), state.get_mpz_t(), state.get_mpz_t());
    mpz_mod(state.get_mpz_t(), square.get_mpz_t(), n.get_mpz_t());
    bytes[i / 8] = char(bytes[i / 8] << 1 | mpz_odd_p(state.get_mpz_t()));
  }
  return bytes;
}

void bbs() {
  constexpr size_t steps = 40000;
  mpz_class seed = generator.get_z_range(n);
  race("kernel BBS, per squaring", steps,
       {{"", [&] { return our_bbs(kernel, seed, steps, 1); }},
        {"GMP", [&] { return plain_bbs(seed, steps); }, 1.15}});
  // Crypto++ takes 11 bits a step at this size, and starts from seed^4.
  auto by_cryptopp = [&] {
    string bytes(steps * 11 / 8, 0);
    CryptoPP::BlumBlumShub(for_cryptopp(p), for_cryptopp(q), for_cryptopp(seed))
        .GenerateBlock(reinterpret_cast<unsigned char *>(bytes.data()),
                       bytes.size());
    return bytes;
  };
  race("kernel BBS, per squaring, 11 bits each", steps,
       {{"", [&] { return our_bbs(kernel, seed * seed, steps, 11); }},
        {"Crypto++", by_cryptopp}});
}

void threads() {
  constexpr size_t steps = 400000;
  mpz_class seed = generator.get_z_range(n);
  ok(residua_set_threads(gmp, 2));
  race("GMP engine BBS, two threads, elapsed time per squaring", steps,
       {{"", [&] { return our_bbs(gmp, seed, steps, 1); }},
        {"plain GMP loop", [&] { return plain_bbs(seed, steps); }, 1 / 1.8}},
       CLOCK_MONOTONIC);
}

string encrypted(residua_context *context, const string &message) {
  uint64_t seed = 1;
  char *text = nullptr;
  ok(residua_set_random(context, residua_seeded_random, &seed));
  ok(residua_gm_encrypt_message(context, &text, key, message.data(),
                                message.size()));
  string ciphertext = text;
  residua_free(text);
  return ciphertext;
}

string decrypted(residua_context *context, const string &ciphertext) {
  char *bytes = nullptr;
  size_t size = 0;
  ok(residua_gm_decrypt_message(context, &bytes, &size, key, ciphertext.data(),
                                ciphertext.size()));
  string message(bytes, size);
  residua_free(bytes);
  return message;
}

void gm() {
  string message;
  while (message.size() < 512)
    message += char(mpz_class(generator.get_z_bits(8)).get_ui());
  string ciphertext = encrypted(gmp, message);
  require(decrypted(gmp, ciphertext) == message, "the message came back wrong");
  vector<contender> encryption = {
      {"", [&] { return encrypted(kernel, message); }},
      {"GMP engine", [&] { return encrypted(gmp, message); }, 1.3}};
  race("kernel GM encryption, per bit", 8 * message.size(), encryption);
  race("kernel GM decryption, per bit", 8 * message.size(),
       {{"", [&] { return decrypted(kernel, ciphertext); }},
        {"GMP engine", [&] { return decrypted(gmp, ciphertext); }, 4}});
  // The kernel has a short cut for the y = n - 1 of a generated key.
  mpz_class root = generator.get_z_range(n);
  mpz_class y = -root * root % n;
  ok(residua_key_from_primes(gmp, &key, p.get_mpz_t(), q.get_mpz_t(),
                             y.get_mpz_t()));
  race("the same encryption with a random y", 8 * message.size(), encryption);
}

void start() {
  vector<double> times;
  for (int turn = 0; turn < 10 * TURNS; turn++) {
    const char *words[] = {cli, "jacobi", "2", "15", nullptr};
    int ends[2];
    require(pipe(ends) == 0, "no pipe");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    double begun = seconds(CLOCK_MONOTONIC);
    pid_t child = 0;
    int status = posix_spawn(&child, cli, &actions, nullptr,
                             const_cast<char **>(words), environ);
    require(status == 0 && waitpid(child, &status, 0) == child && status == 0,
            "the command failed");
    times.push_back((seconds(CLOCK_MONOTONIC) - begun) * 1e3);
    char answer[8] = "";
    close(ends[1]);
    require(read(ends[0], answer, 7) == 2 && strcmp(answer, "1\n") == 0,
            "the answer is wrong");
    close(ends[0]);
    posix_spawn_file_actions_destroy(&actions);
  }
  printf("| `residua jacobi 2 15`, whole process, elapsed time | %.2f ms | | | "
         "| 10 ms: %s | %ld MB |\n",
         median(times), median(times) < 10 ? "met" : "MISSED",
         peak_megabytes(RUSAGE_CHILDREN));
}

} // namespace

int main(int count, char **words) {
  require(count >= 2, "usage: run RESIDUA [WORD]");
  cli = words[1];
  uint64_t seed = 2008;
  ok(residua_context_new(&kernel));
  ok(residua_context_new(&gmp));
  ok(residua_set_engine(gmp, RESIDUA_GMP));
  ok(residua_set_random(gmp, residua_seeded_random, &seed));
  ok(residua_key_generate(gmp, &key, BITS));
  ok(residua_key_numbers(n.get_mpz_t(), nullptr, p.get_mpz_t(), q.get_mpz_t(),
                         key));

  printf("| Work at %zu bits | Residua | Peer | Its time | Ratio | Target | "
         "Peak memory |\n| --- | --- | --- | --- | --- | --- | --- |\n",
         BITS);
  const std::pair<const char *, void (*)()> rows[] = {
      {"jacobi", jacobi}, {"bbs", bbs},         {"power", power},
      {"gm", gm},         {"threads", threads}, {"start", start}};
  // A process for each, so that each has its own peak of memory.
  for (auto [name, row] : rows) {
    if (count > 2 && strcmp(words[2], name) != 0)
      continue;
    fflush(stdout);
    pid_t child = fork();
    if (child == 0) {
      row();
      exit(0);
    }
    int status = 1;
    require(child > 0 && waitpid(child, &status, 0) == child && status == 0,
            "a row failed");
  }
}
