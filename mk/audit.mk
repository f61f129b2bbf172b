# The audit; docs/audit.md explains it.

## audit: check the proofs, the extraction and its directives; ONLY=check
## audit-full: the same, with coqchk on MathComp and Coq's library too
.PHONY: audit audit-full
audit audit-full: proofs
	@python3 -B scripts/audit/audit.py $(if $(filter audit-full,$@),--full) \
		$(if $(ONLY),--only $(ONLY))

## test-audit: plant each kind of fault in a copy, and see the audit fail
.PHONY: test-audit
test-audit: proofs
	$(PYTHON_TESTS) tests/audit

TEST_STAGES += audit test-audit
