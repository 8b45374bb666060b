import { withMonoignore } from "monoignore/prettier";

export default withMonoignore({ printWidth: 100 }, import.meta.url);
