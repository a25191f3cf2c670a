export { HashedWeights } from '../../ml/hashed-weights'
